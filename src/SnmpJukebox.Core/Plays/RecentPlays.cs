using System.Collections.Immutable;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Plays;

/// <summary>
/// The end of the play log: what is unfinished, and what has ended and may not be on disk yet. It is part of the jukebox's state,
/// so a row is stored in the same transaction as the change that it tells of. It is immutable.
/// </summary>
/// <param name="Ended">The oldest first.</param>
internal sealed record RecentPlays(ImmutableDictionary<PlayKey, Play> Unfinished, ImmutableList<Play> Ended, uint LastId)
{
    /// <summary>How many ended rows wait for a disk that takes nothing.</summary>
    public const int MostWaiting = 10_000;

    public static RecentPlays Empty { get; } = new([], [], 0);

    /// <summary>Since the start, for want of room to wait in.</summary>
    public int Lost { get; init; }

    public uint NextId => LastId + 1;

    public IEnumerable<Play> All => Ended.Concat(Unfinished.Values);

    /// <summary>The file whose credits are to be read next, if any.</summary>
    public string? UnreadFile => All.FirstOrDefault(play => play.AwaitsCredits)?.UnreadFile;

    public Play? Find(PlayKey key) => Unfinished.GetValueOrDefault(key);

    /// <summary>Adds a play, changes it, or ends it.</summary>
    public RecentPlays Put(Play play)
    {
        var lastId = Math.Max(LastId, play.Id);
        if (play.Ending == PlayEnding.Unfinished)
        {
            return this with { Unfinished = Unfinished.SetItem(play.Key, play), LastId = lastId };
        }

        return this with { Unfinished = Unfinished.Remove(play.Key), Ended = play.HasRow ? Ended.Add(play) : Ended, LastId = lastId };
    }

    public RecentPlays WithCredits(string file, Credits credits)
    {
        return this with
        {
            Unfinished = Unfinished.ToImmutableDictionary(pair => pair.Key, pair => Credited(pair.Value)),
            Ended = Ended.ConvertAll(Credited),
        };

        Play Credited(Play play) => play.UnreadFile == file ? play with { Credits = credits, UnreadFile = null } : play;
    }

    /// <summary>For when all of it is on disk. Only those that still await their credits stay.</summary>
    public RecentPlays WithoutStored() => this with { Ended = [.. Ended.Where(play => play.AwaitsCredits).TakeLast(MostWaiting)] };

    /// <summary>For when it is not. The newest go, so that the log has one gap.</summary>
    public RecentPlays WithoutExcess() =>
        Ended.Count > MostWaiting ? this with { Ended = Ended.GetRange(0, MostWaiting), Lost = Lost + Ended.Count - MostWaiting } : this;
}
