using SnmpJukebox.Core.Playback;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <param name="Requester">A guest is told nobody's address or community.</param>
/// <param name="TakesVotes">A vote goes to the first waiting entry of its song.</param>
/// <param name="StartsIn">About how long it has to wait. Null while the queue does not move.</param>
internal sealed record QueueView(
    uint Index, int Position, SongView? Song, string Requester, int Votes, bool TakesVotes, bool HasMyVote, bool IsMine, double? StartsIn);

/// <param name="RequestsLeft">How many more songs the caller may have waiting. Null is any number.</param>
/// <param name="Entries">The caller's first 50.</param>
internal sealed record OwnRequestsView(int? RequestsLeft, IReadOnlyList<QueueView> Entries);

internal sealed record HistoryView(DateTime Time, SongView? Song, string Requester, Ending Ending)
{
    public static HistoryView Of(JukeboxState state, HistoryEntry entry, Visitor visitor) => new(
        Time: DateTime.SpecifyKind(entry.Time, DateTimeKind.Utc),
        Song: SongView.Of(state, entry.SongId),
        Requester: Requesters.NameFor(visitor, entry.Requester),
        Ending: entry.Ending);
}

/// <summary>A zone's queue as one visitor sees it at one moment.</summary>
internal sealed class QueueViewer(JukeboxState state, ZoneState zone, TimeSpan position, Visitor visitor)
{
    private readonly HashSet<uint> _votable = [.. zone.Queue.Votable.Select(entry => entry.Index)];
    private readonly QueueTimes _times = new(state.Catalogue, zone, position);

    public ZoneState Zone => zone;

    /// <param name="place">From 0.</param>
    public QueueView ViewAt(int place)
    {
        var entry = zone.Queue.Entries[place];
        var me = visitor.Actor.Name;
        return new QueueView(
            Index: entry.Index,
            Position: place + 1,
            Song: SongView.Of(state, entry.SongId),
            Requester: Requesters.NameFor(visitor, entry.Requester),
            Votes: entry.Voters.Length,
            TakesVotes: _votable.Contains(entry.Index),
            HasMyVote: entry.Voters.Contains(me),
            IsMine: entry.Requester == me,
            StartsIn: _times.SecondsUntil(place));
    }
}
