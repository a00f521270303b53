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

/// <summary>A zone is a queue, its controls and one output.</summary>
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
            foreach (var entry in Queue.Entries)
            {
                yield return entry;
                if (entry.IsAnnouncement)
                {
                    continue;
                }

                round.Add(entry);
                if (Modes.Repeat == RepeatMode.One)
                {
                    break;
                }
            }

            if (Modes.Repeat == RepeatMode.Off || round.Count == 0)
            {
                yield break;
            }

            for (var next = 0; ; next = (next + 1) % round.Count)
            {
                round[next] = round[next].Repeated();
                yield return round[next];
            }
        }
    }

    /// <summary>Never idle.</summary>
    internal PlayState Transport { get; init; } = PlayState.Playing;

    /// <summary>How many songs autoplay has picked since it last ran out.</summary>
    internal int AutoplayRound { get; init; }

    internal ZoneSetup Setup { get; init; } = new();

    /// <summary>Since the start.</summary>
    internal uint AnnouncementsNotHeard { get; init; }

    /// <summary>No song sounds, or is about to.</summary>
    internal bool IsSilent => Queue.Playing is not { } playing || (Transport != PlayState.Playing && !playing.IsAnnouncement);

    internal static ZoneState New(string name) => new(name, new Tone(Volume: 50), PlayQueue.Empty);

    /// <summary>That is its name, or one of its groups.</summary>
    internal bool AnswersTo(string name) => Setup.Groups.Prepend(Name).Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>With one more row of history. The oldest makes way when it is full.</summary>
    internal ZoneState Remembering(QueueEntry entry, Ending ending, DateTime time)
    {
        var index = History.IsEmpty ? 1 : History[^1].Index + 1;
        var row = new HistoryEntry(index, entry.SongId, time, entry.Requester, ending)
        {
            CanReturnTo = ending != Ending.Failed && !entry.IsAnnouncement,
        };
        var kept = History.Count < MostHistory ? History : History.RemoveAt(0);
        return this with { History = kept.Add(row) };
    }

    /// <summary>After a skip back to that row, so that the next one goes further back.</summary>
    internal ZoneState ReturnedTo(HistoryEntry first) => this with
    {
        History = History.ConvertAll(row => row.Index >= first.Index && row.CanReturnTo ? row with { CanReturnTo = false } : row),
    };
}
