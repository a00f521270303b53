using System.Diagnostics;
using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core;

/// <summary>The numbers are the MIB's.</summary>
public enum Health
{
    Ok = 1,
    Degraded = 2,
    Failed = 3,
}

public sealed record HealthReport(Health Health, string Text);

/// <summary>What is true of a zone this moment and is not stored. Its player's threads write, and any thread reads without waiting.</summary>
public sealed class ZoneStatus
{
    private readonly Func<Player?> _player;
    private long _lastPlanned = Stopwatch.GetTimestamp();

    internal ZoneStatus(Func<Player?> player) => _player = player;

    /// <summary>As the settings spell it.</summary>
    public string Output { get; internal set; } = "";

    public int SampleRate { get; internal set; }

    public HealthReport Health { get; internal set; } = new(Core.Health.Ok, "All is well.");

    public uint SongsPlayed { get; internal set; }

    public uint Failures { get; internal set; }

    public string LastError { get; internal set; } = "";

    /// <summary>Why the last SET in this zone was refused, if there is more to say than its error does.</summary>
    internal string LastRefusal { get; set; } = "";

    public uint Underruns => _player()?.Underruns ?? 0;

    public TimeSpan Silence => _player()?.Meter.Silence ?? default;

    /// <summary>In tenths of a dBFS.</summary>
    public int Level(bool isRight) => _player()?.Meter.Level(isRight) ?? LevelMeter.Floor;

    /// <summary>How far the playing entry of that state has got.</summary>
    public TimeSpan PositionIn(ZoneState zone)
    {
        if (zone.Queue.Playing is not { } entry)
        {
            return TimeSpan.Zero;
        }

        var progress = _player()?.Progress;
        return progress?.CueId == entry.Ticket ? progress.Position : entry.Position;
    }

    /// <summary>The part of the silence that has passed since music was last not expected.</summary>
    internal TimeSpan UnplannedSilenceIn(ZoneState zone)
    {
        if (zone.IsSilencePlanned)
        {
            return TimeSpan.Zero;
        }

        var sincePlanned = Stopwatch.GetElapsedTime(Volatile.Read(ref _lastPlanned));
        return Silence < sincePlanned ? Silence : sincePlanned;
    }

    internal void NotePlannedSilence() => Volatile.Write(ref _lastPlanned, Stopwatch.GetTimestamp());
}
