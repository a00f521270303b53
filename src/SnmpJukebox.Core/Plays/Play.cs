using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Plays;

// The numbers in this file are the database's.

internal enum PlayKind
{
    Song = 1,
    Announcement = 2,
    Station = 3,
}

/// <summary>The three after the first have the numbers of the history's endings.</summary>
internal enum PlayEnding
{
    Unfinished = 0,
    Played = 1,
    Skipped = 2,
    Failed = 3,
    Stopped = 4,
    Heard = 5,
    Muted = 6,
    OutputFailed = 7,
    Expired = 8,
    Cancelled = 9,
}

/// <summary>Names a play for as long as it is unfinished.</summary>
/// <param name="Subject">The identity of a queue's entry, an announcement's id, or a station's ticket.</param>
internal readonly record struct PlayKey(string Zone, PlayKind Kind, long Subject);

/// <summary>One song, announcement or title of a station in one zone, from its first sound to its end, whatever pauses, seeks and restarts come between.</summary>
/// <param name="Began">In UTC.</param>
internal sealed record Play(uint Id, PlayKey Key, DateTime Began, string Title, string Requester)
{
    public string Artist { get; init; } = "";

    public string Album { get; init; } = "";

    public Credits Credits { get; init; } = Credits.None;

    public TimeSpan Heard { get; init; }

    public PlayEnding Ending { get; init; }

    /// <summary>A clause on what has gone wrong, if anything.</summary>
    public string Reason { get; init; } = "";

    /// <summary>How it is found again after a restart: its index in the queue, or the announcement's id.</summary>
    public uint Source { get; init; }

    /// <summary>A song's present cue. This and what follows are not stored.</summary>
    public long Ticket { get; init; }

    /// <summary>The player's position up to which it has been counted.</summary>
    public TimeSpan CountedTo { get; init; }

    /// <summary>The song's file, until its credits have been read.</summary>
    public string? UnreadFile { get; init; }

    /// <summary>A song that has never sounded has no row. An announcement has, since its sender wants to know.</summary>
    public bool HasRow => Heard > TimeSpan.Zero || (Key.Kind == PlayKind.Announcement && Ending != PlayEnding.Unfinished);

    public bool AwaitsCredits => HasRow && UnreadFile is not null;

    /// <summary>With the stretch up to that position counted as heard.</summary>
    public Play HeardTo(TimeSpan position) =>
        position > CountedTo ? this with { Heard = Heard + position - CountedTo, CountedTo = position } : this;
}
