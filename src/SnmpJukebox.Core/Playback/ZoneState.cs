using System.Collections.Immutable;
using SnmpJukebox.Audio.Stages;
using SnmpJukebox.Core.Scheduling;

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
    public PlayState State => Transport == PlayState.Playing && Queue.Playing is null && !IsLive ? PlayState.Idle : Transport;

    /// <summary>The entries in the order in which they will be heard, repeats and all. It may have no end.</summary>
    public IEnumerable<QueueEntry> Upcoming
    {
        get
        {
            List<QueueEntry> round = [];
            foreach (var entry in Queue.Entries)
            {
                yield return entry;
                if (!MayRepeat(entry))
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
                if (AutoplayPick is { } pick)
                {
                    yield return pick.Entry;
                }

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

    internal AutoplayRounds AutoplayRounds { get; init; } = AutoplayRounds.None;

    internal AutoplayPick? AutoplayPick { get; init; }

    /// <summary>In whose name autoplay acts: the slot's, while that has chosen the music.</summary>
    internal string AutoplayRequester =>
        Standing is { IsClosed: false } && !Standing.Overrides.HasFlag(Overrides.Autoplay) ? Standing.SlotName : "autoplay";

    /// <summary>Null unless it listens to a station.</summary>
    internal Tuning? Tuning { get; init; }

    /// <summary>Its station is what sounds, or is about to.</summary>
    internal bool IsLive => Tuning is { IsCued: true } && Queue.Playing is null;

    /// <summary>Null for a zone that has no slot.</summary>
    internal Standing? Standing { get; init; }

    /// <summary>The schedule has closed it, and no person has opened it by making it play.</summary>
    internal bool IsClosed => Standing is { IsClosed: true } && Transport != PlayState.Playing;

    /// <summary>Nobody expects music, so silence is no alarm.</summary>
    internal bool IsSilencePlanned => IsClosed || (Standing?.Music.Kind == MusicKind.Requests && Modes.Source == AutoplaySource.Off);

    /// <summary>Its name, and its groups.</summary>
    internal IReadOnlyList<string> Names => [Name, .. Setup.Groups];

    /// <summary>Since the start.</summary>
    internal uint TimersMissed { get; init; }

    internal string LastMissedTimer { get; init; } = "";

    internal ZoneSetup Setup { get; init; } = new();

    /// <summary>Since the start.</summary>
    internal uint AnnouncementsNotHeard { get; init; }

    /// <summary>No music sounds, or is about to.</summary>
    internal bool IsSilent => Queue.Playing is { } playing ? Transport != PlayState.Playing && !playing.IsAnnouncement : !IsLive;

    internal static ZoneState New(string name) => new(name, new Tone(Volume: 50), PlayQueue.Empty);

    /// <summary>A fallback's song that came round again would keep the station off for good.</summary>
    internal bool MayRepeat(QueueEntry entry) =>
        !entry.IsAnnouncement && !(entry.Origin == EntryOrigin.Autoplay && Modes.Source == AutoplaySource.Station);

    /// <summary>That is its name, or one of its groups.</summary>
    internal bool AnswersTo(string name) => Names.Contains(name, StringComparer.OrdinalIgnoreCase);

    /// <summary>With a note in its standing of each way in which it differs from what the schedule has made of it.</summary>
    internal ZoneState NotingOverrides(ZoneState scheduled)
    {
        var isAutoplayChanged = Modes.Source != scheduled.Modes.Source
            || Modes.AutoplayPlaylist != scheduled.Modes.AutoplayPlaylist
            || Modes.AutoplayGenre != scheduled.Modes.AutoplayGenre
            || Modes.AutoplayStation != scheduled.Modes.AutoplayStation;
        return Overriding(Overrides.State, Transport != scheduled.Transport)
            .Overriding(Overrides.Volume, Tone.Volume != scheduled.Tone.Volume)
            .Overriding(Overrides.Autoplay, isAutoplayChanged);
    }

    internal ZoneState Overriding(Overrides what, bool isSo) =>
        isSo && Standing is not null ? this with { Standing = Standing with { Overrides = Standing.Overrides | what } } : this;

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
