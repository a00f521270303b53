using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Tests.Announcing;

/// <summary>Watches every state that a venue publishes. An outcome must have its cause by the time it shows, and never change.</summary>
internal sealed class OutcomeLedger
{
    private readonly Venue _venue;
    private readonly Lock _gate = new();
    private readonly Dictionary<uint, short[]?> _sounds = [];
    private readonly Dictionary<(uint Id, int Zone), DeliveryState> _outcomes = [];
    private readonly HashSet<(uint Id, int Zone, DeliveryState Outcome)> _excused = [];
    private readonly List<string> _faults = [];

    public OutcomeLedger(Venue venue)
    {
        _venue = venue;
        venue.Changed += Watch;
    }

    /// <param name="sound">Null if its file is damaged.</param>
    public void Expect(uint id, short[]? sound)
    {
        lock (_gate)
        {
            _sounds.Add(id, sound);
        }
    }

    /// <summary>Allows an outcome to those announcements so far, in those zones, that it has a cause for.</summary>
    public void Excuse(DeliveryState outcome, Func<uint, int, bool> hasCause)
    {
        lock (_gate)
        {
            for (var zone = 0; zone < _venue.Zones.Length; zone++)
            {
                _excused.UnionWith(_sounds.Keys.Where(id => hasCause(id, zone)).Select(id => (id, zone, outcome)));
            }
        }
    }

    public void NoteBroken(int zone) => Excuse(DeliveryState.OutputFailed, (_, each) => each == zone);

    public void Verify()
    {
        lock (_gate)
        {
            Assert.True(_faults.Count == 0, string.Join('\n', _faults.Distinct()));
            Assert.Equal(_sounds.Keys.Order(), _venue.Announcements.Rows.Select(row => row.Id));
            Assert.Equal(_sounds.Keys.Order(), _venue.Ended.Select(row => row.Id).Order());
            Assert.Equal(_venue.Announcements.Rows.Sum(row => row.Request.Zones == "*" ? _venue.Zones.Length : 1), _outcomes.Count);
        }
    }

    private void Watch(JukeboxState state)
    {
        Excuse(DeliveryState.Muted, (_, zone) => state.Zones[zone].Modes.IsMuted);
        Excuse(DeliveryState.OutputFailed, (_, zone) => _venue.Outputs[zone].IsBroken);
        lock (_gate)
        {
            foreach (var row in state.Announcements.Rows)
            {
                foreach (var delivery in row.Deliveries)
                {
                    Watch(row, delivery);
                }
            }
        }
    }

    private void Watch(Announcement row, Delivery delivery)
    {
        if (_outcomes.TryGetValue((row.Id, delivery.Zone), out var outcome))
        {
            Require(delivery.State == outcome, $"was {outcome} before");
        }
        else if (delivery.HasEnded)
        {
            _outcomes.Add((row.Id, delivery.Zone), delivery.State);
            Require(HasCause(row, delivery), "has no cause to be");
        }

        void Require(bool condition, string complaint)
        {
            if (!condition)
            {
                _faults.Add($"Announcement {row.Id}, {row.Request}, is {delivery.State} in zone {delivery.Zone} and {complaint}.");
            }
        }
    }

    private bool HasCause(Announcement row, Delivery delivery)
    {
        var request = row.Request;
        var isExcused = _excused.Contains((row.Id, delivery.Zone, delivery.State));
        return delivery.State switch
        {
            DeliveryState.Heard => HasGoneOutWhole(row, delivery.Zone, request.Volume ?? (request.IsEmergency ? 100 : 70)),
            DeliveryState.Muted => request.Volume == 0 || (isExcused && !request.IsEmergency),
            DeliveryState.Failed => _sounds[row.Id] is null,
            DeliveryState.Expired => !request.IsEmergency && delivery.Since - row.Time >= TimeSpan.FromMinutes(10),
            _ => isExcused,
        };
    }

    private bool HasGoneOutWhole(Announcement row, int zone, int level) =>
        _sounds[row.Id] is { } sound
        && level > 0
        && row.Request.Repeat != AnnouncementRequest.UntilCancelled
        && _venue.Outputs[zone].Right.TimesWhole(sound.At(level)) >= row.Request.Repeat;
}
