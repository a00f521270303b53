using System.Collections.Immutable;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Core.Playback;

/// <summary>The numbers are the MIB's and the database's.</summary>
public enum Ending
{
    Played = 1,
    Skipped = 2,
    Failed = 3,
}

public sealed record HistoryEntry(uint Index, uint SongId, DateTime Time, string Requester, Ending Ending)
{
    /// <summary>False for an announcement or a failure, and once a skip backwards has gone to it.</summary>
    internal bool CanReturnTo { get; init; }
}

/// <summary>A zone is a queue, its controls and one output. This is all of it that is stored.</summary>
public sealed record ZoneState(string Name, Tone Tone, PlayQueue Queue)
{
    public const int MostHistory = 1000;

    public Modes Modes { get; init; } = new();

    /// <summary>The oldest first.</summary>
    public ImmutableList<HistoryEntry> History { get; init; } = [];

    /// <summary>An announcement sounds in any state, and does not change it.</summary>
    public PlayState State => Transport == PlayState.Playing && Queue.Playing is null ? PlayState.Idle : Transport;

    /// <summary>The entries in the order in which they will be heard, repeats and all. It may have no end.</summary>
    public IEnumerable<QueueEntry> Upcoming
    {
        get
        {
            List<QueueEntry> round = [];
            foreach (var entry in Queue.Entries.TakeWhile(_ => Modes.Repeat != RepeatMode.One || round.Count == 0))
            {
                round.AddRange(entry.IsAnnouncement ? [] : [entry]);
                yield return entry;
            }

            for (var next = 0; Modes.Repeat != RepeatMode.Off && round.Count > 0; next = (next + 1) % round.Count)
            {
                yield return round[next] = round[next].Repeated();
            }
        }
    }

    /// <summary>Never idle.</summary>
    internal PlayState Transport { get; init; } = PlayState.Playing;

    /// <summary>How many songs autoplay has picked since it last ran out.</summary>
    internal int AutoplayRound { get; init; }

    internal static ZoneState New(string name) => new(name, new Tone(Volume: 50), PlayQueue.Empty);
}
