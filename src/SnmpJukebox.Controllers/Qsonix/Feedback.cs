using System.Text;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Controllers.Qsonix;

/// <summary>Tells a panel how the jukebox differs from what it was last told. So nothing piles up for one that is slow.</summary>
internal sealed class Feedback(Panel panel)
{
    private static readonly TimeSpan ShortestWait = TimeSpan.FromMilliseconds(20);

    private readonly SortedSet<Kind> _wanted = [];
    private readonly Dictionary<(Kind Kind, int Zone), News> _told = [];

    private enum Kind
    {
        TrackChange,
        TrackPosition,
        RepeatChange,
        PlaylistChange,
        PlaystateChange,
        Volume,
    }

    /// <summary>Until a position next reaches a whole second. Infinite if none is followed.</summary>
    public TimeSpan NextTick
    {
        get
        {
            var state = panel.State;
            var followed = _wanted.Contains(Kind.TrackPosition) ? panel.Zones : [];
            return followed
                .Where(zone => state.Zones[zone.Index] is { Queue.Playing: not null, IsSilent: false })
                .Select(zone => TimeSpan.FromMilliseconds(1000 - PositionIn(zone, state).Milliseconds))
                .Select(wait => wait > ShortestWait ? wait : ShortestWait)
                .DefaultIfEmpty(Timeout.InfiniteTimeSpan)
                .Min();
        }
    }

    /// <summary>Turning any kind on reports all that are on, which is how a panel polls.</summary>
    public string Switch(Command command)
    {
        var name = command.Keyword();
        var kinds = Enum.GetValues<Kind>().Where(kind => name == "ALL" || name == NameOf(kind)).ToList();
        var isOn = command.OnOrOff();
        command.End();
        if (kinds.Count == 0)
        {
            throw new RefusedException("There is no such kind of feedback.");
        }

        if (!isOn)
        {
            _wanted.ExceptWith(kinds);
            return "";
        }

        _wanted.UnionWith(kinds);
        _told.Clear();
        return Changes();
    }

    public string Settings(Command command)
    {
        command.End();
        var rows = Enum.GetValues<Kind>().Select(kind => (object[])[NameOf(kind), Reply.OnOrOff(_wanted.Contains(kind))]);
        return Reply.Of(["FEEDBACK", "SETTINGS"], rows);
    }

    /// <summary>The messages that are due, which then count as told.</summary>
    public string Changes()
    {
        var state = panel.State;
        var messages = new StringBuilder();
        foreach (var kind in _wanted)
        {
            foreach (var zone in panel.Zones)
            {
                var news = NewsOf(kind, zone, state);
                if (!_told.TryGetValue((kind, zone.Number), out var told) || news.DiffersFrom(told))
                {
                    messages.Append(news.Messages);
                }

                _told[(kind, zone.Number)] = news;
            }
        }

        return messages.ToString();
    }

    private static string NameOf(Kind kind) => kind.ToString().ToUpperInvariant();

    private static string Message(string type, PanelZone zone, params object[] fields) =>
        Reply.Of(["FEEDBACK", type], [zone.Number, .. fields]);

    private static string WordFor(PlayState state) => state switch
    {
        PlayState.Playing => "Playing",
        PlayState.Paused => "Paused",
        _ => "Stopped",
    };

    private static News TracksIn(PanelZone zone, ZoneState now, Catalogue catalogue)
    {
        if (now is { IsLive: true, Tuning: { } live })
        {
            return new News(Message("CURRENTTRACK", zone, 0, Reply.Cut(live.TitleOrName, 512), live.Station.Name, "", 0));
        }

        var entries = now.Queue.Entries.Take(2).ToList();
        var messages = entries.Select(entry => entry.SongId).DefaultIfEmpty().Select((song, place) =>
        {
            var track = new Track(song, catalogue);
            var type = place == 0 ? "CURRENTTRACK" : "NEXTTRACK";
            return Message(type, zone, track.Id, track.Title, track.AlbumTitle, track.AlbumArtist, place);
        });
        return new News(string.Concat(messages), entries);
    }

    private News NewsOf(Kind kind, PanelZone zone, JukeboxState state)
    {
        var now = state.Zones[zone.Index];
        return kind switch
        {
            Kind.TrackChange => TracksIn(zone, now, state.Catalogue),
            Kind.TrackPosition => new News(PositionMessage(zone, state)),
            Kind.RepeatChange => new News(Message("REPEAT", zone, Reply.OnOrOff(now.Modes.Repeat != RepeatMode.Off))),
            Kind.PlaylistChange => new News(Message("NOWPLAYINGCHANGED", zone), now.Queue.Entries),
            Kind.PlaystateChange => new News(Message("PLAYSTATE", zone, WordFor(now.State))),
            _ => new News(Message("VOLUME", zone, now.Tone.Volume)),
        };
    }

    private string PositionMessage(PanelZone zone, JukeboxState state)
    {
        var length = Reply.Seconds(new Track(state.Zones[zone.Index].Queue.Playing?.SongId ?? 0, state.Catalogue).Duration);
        var position = Math.Min(length, Reply.Seconds(PositionIn(zone, state)));
        long[] times = [length, position, length - position];
        return Message("POSITION", zone, [.. times, .. times.Select(seconds => Reply.Clock(TimeSpan.FromSeconds(seconds)))]);
    }

    private TimeSpan PositionIn(PanelZone zone, JukeboxState state) =>
        panel.Jukebox.Statuses[zone.Index].PositionIn(state.Zones[zone.Index]);

    /// <param name="Entries">Those that the messages tell of. Other entries are news even if the words are the same.</param>
    private sealed record News(string Messages, IReadOnlyList<QueueEntry>? Entries = null)
    {
        private IEnumerable<long> Identities => (Entries ?? []).Select(entry => entry.Identity);

        public bool DiffersFrom(News told) =>
            Messages != told.Messages || (!ReferenceEquals(Entries, told.Entries) && !Identities.SequenceEqual(told.Identities));
    }
}
