using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Tests.Announcing;

/// <summary>Random commands in two zones. The seed fixes the commands; what is checked holds however the threads interleave.</summary>
public sealed class ModelTests : IDisposable
{
    private const int Steps = 150;
    private const int MessageCount = 50;

    // Each announcement has a sound of its own, so the samples tell whose they are. Every tenth file is damaged.
    private static readonly short[][] Messages = [.. Enumerable.Range(0, MessageCount).Select(i => Signals.Noise(0.03 + (0.003 * i), seed: i))];

    private readonly Venue _venue = new() { Zones = ["hall", "cafe"] };
    private readonly OutcomeLedger _ledger;
    private Random _random = new(0);
    private int _announced;

    public ModelTests() => _ledger = new OutcomeLedger(_venue);

    /// <summary>JUKEBOX_SEEDS gives another number of them.</summary>
    public static TheoryData<int> Seeds =>
        [.. Enumerable.Range(1, int.TryParse(Environment.GetEnvironmentVariable("JUKEBOX_SEEDS"), out var count) ? count : 16)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void AnySequenceOfCommands_EndsEachAnnouncementOnceAndTruly(int seed)
    {
        _random = new Random(seed);
        Furnish();
        for (var step = 0; step < Steps; step++)
        {
            TakeAStep(zone: _random.Next(2));
        }

        WindUp();

        _ledger.Verify();
    }

    public void Dispose() => _venue.Dispose();

    private static bool IsDamaged(int message) => message % 10 == 7;

    private void Furnish()
    {
        _venue.WithSong("short", Signals.Noise(0.25, seed: 100));
        _venue.WithSong("long", Signals.Noise(1, seed: 101));
        _venue.WithSong("resampled", Signals.Noise(0.5, seed: 102), rate: 48_000);
        _venue.WithMessage("siren", Signals.Noise(0.1, seed: 103));
        for (var message = 0; message < MessageCount; message++)
        {
            _venue.WithMessage($"{message}", IsDamaged(message) ? [] : Messages[message]);
        }

        _venue.Start();
        Array.ForEach(_venue.Outputs, output => output.Allow(1));
    }

    private void TakeAStep(int zone)
    {
        Action step = _random.Next(100) switch
        {
            < 36 => () => LetOut(zone, frames: _random.Next(1, Signals.Frames(0.3))),
            < 56 => Announce,
            < 62 => () => CancelOneOf(_venue.Announcements.Unfinished),
            < 72 => () => _venue.Request(OneOf("short", "long", "resampled"), OneOf(Enum.GetValues<RequestPlace>()[..5]), zone),
            < 80 => () => DriveTheMusic(zone),
            < 85 => () => _venue.Set(ZoneSetting.Mute, OneOf(ZoneSetting.On, ZoneSetting.Off, ZoneSetting.Off), zone),
            < 91 => () => ChangeASetting(zone),
            < 96 => () => SetBroken(zone, OneOf(true, false, false)),
            < 97 => PassTime,
            < 99 => () => _venue.Crash(),
            _ => () => _venue.Restart(),
        };
        step();
    }

    private T OneOf<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    // A player that neither gives samples nor has run out of work is stuck, and the wait fails.
    private void LetOut(int zone, int frames)
    {
        var output = _venue.Outputs[zone];
        output.Allow(frames);
        _venue.WaitUntil(() => output.IsHolding || HasNothingToSound() || IsAlarmWaitingForOutput());

        bool IsAlarmWaitingForOutput() => output.IsBroken
            && _venue.Announcements.PlayingIn(zone)?.Request is { IsEmergency: true, Repeat: AnnouncementRequest.UntilCancelled };

        bool HasNothingToSound() => !_venue.Announcements.TurnsIn(zone).Any() && (output.IsBroken || _venue.Jukebox.State.Zones[zone].IsSilent);
    }

    private void Announce()
    {
        if (_announced == MessageCount)
        {
            return;
        }

        var message = _announced++;
        var request = new AnnouncementRequest
        {
            Message = $"{message}",
            Zones = OneOf("hall", "cafe", "*", "*"),
            Priority = OneOf(Enum.GetValues<Priority>()),
            Volume = OneOf<int?>(null, null, null, null, 100, 50, 50, 0),
            Repeat = OneOf(1, 1, 1, 1, 1, 1, 2, 2, 3, AnnouncementRequest.UntilCancelled),
        };
        _ledger.Expect(_venue.Announcements.NextId, IsDamaged(message) ? null : Messages[message]);
        _venue.Announce(request);
    }

    private void CancelOneOf(IReadOnlyList<Announcement> unfinished)
    {
        // Drawn even if there is none, so that the later commands are the same in every run.
        var choice = _random.Next();
        if (unfinished.Count > 0)
        {
            Cancel(unfinished[choice % unfinished.Count].Id);
        }
    }

    private void Cancel(uint id)
    {
        _ledger.Excuse(DeliveryState.Cancelled, (row, _) => row == id);
        _venue.Cancel(id);
    }

    private void DriveTheMusic(int zone)
    {
        var command = OneOf<Func<Transaction, Refusal>>(
            edit => edit.Transport.SetState(PlayState.Playing),
            edit => edit.Transport.SetState(PlayState.Playing),
            edit => edit.Transport.SetState(PlayState.Paused),
            edit => edit.Transport.SetState(PlayState.Stopped),
            edit => edit.Transport.Skip(1),
            edit => edit.Transport.SeekTo(TimeSpan.FromSeconds(0.2)),
            edit => edit.Queue.Do(QueueAction.Clear));

        // With nothing playing some are refused, which is as good.
        _venue.Do(edit => command(edit) is var refusal and not Refusal.NotNow ? refusal : Refusal.None, zone);
    }

    private void ChangeASetting(int zone)
    {
        var (setting, value) = OneOf(
            (ZoneSetting.DuckLevel, OneOf(0, 30, 100)),
            (ZoneSetting.Crossfade, OneOf(0, 100)),
            (ZoneSetting.Volume, OneOf(0, 100)));
        _venue.Set(setting, value, zone);
    }

    private void SetBroken(int zone, bool isBroken)
    {
        if (isBroken)
        {
            _ledger.NoteBroken(zone);
        }

        _venue.Outputs[zone].IsBroken = isBroken;

        // Any change wakes the player, which would otherwise try again only in a second.
        _venue.Set(ZoneSetting.DeadAir, 0, zone);
    }

    private void PassTime()
    {
        // No row gets to be an hour old, so that all are there at the end.
        if (_venue.Time.GetUtcNow() - _venue.Time.Start < TimeSpan.FromMinutes(40))
        {
            _venue.Time.Advance(TimeSpan.FromMinutes(10));
        }
    }

    // All that is left must now end by itself, and the music must come back and play to its end.
    private void WindUp()
    {
        foreach (var endless in _venue.Announcements.Unfinished.Where(row => row.Request.Repeat == AnnouncementRequest.UntilCancelled))
        {
            Cancel(endless.Id);
        }

        for (var zone = 0; zone < 2; zone++)
        {
            SetBroken(zone, isBroken: false);
            _venue.Do(edit => edit.Transport.SetState(PlayState.Playing), zone);
        }

        _venue.Finish();
    }
}
