using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Terminal;
using static SnmpJukebox.Remote.MibValues;

namespace SnmpJukebox.Remote;

/// <summary>A zone's queue, by position: 1 is what plays.</summary>
internal sealed class RemoteQueue(RemoteAgent agent)
{
    // So that a SET fits into one datagram of any agent.
    private const int RowsInASet = 16;
    private const int MostPlacedNext = 300;
    private const string HasChanged = "The queue has just changed; look at it again.";

    public IEnumerable<(uint Index, uint SongId)> Entries => agent.Column(Au.QueueSongId).Select(row => (row.Index, (uint)row.Value.Number));

    public IEnumerable<Listing.Cell[]> List()
    {
        List<(uint Index, uint SongId)> entries = [.. Entries];
        var songs = new RemoteLibrary(agent).Songs(entries.Select(entry => entry.SongId).Distinct()).ToDictionary(song => song.Id);
        var asked = agent.Rows(agent.HasCompanion ? entries.Select(entry => entry.Index) : [], Jb.QueueRequester, Jb.QueueVotes).ToDictionary();
        return entries.Select((entry, i) => (Listing.Cell[])
        [
            new("position", i + 1),
            .. (songs.GetValueOrDefault(entry.SongId) ?? new RemoteSong(entry.SongId, "", "", "", 0)).Cells,
            new("requester", asked.GetValueOrDefault(entry.Index)?[0].Text ?? ""),
            new("votes", asked.GetValueOrDefault(entry.Index)?[1].Number ?? 0),
        ]);
    }

    /// <summary>Several keep their order, wherever they go.</summary>
    public void Add(string kind, IReadOnlyList<uint> ids, string place, long seconds = 0)
    {
        if (place != "end" || kind != "song")
        {
            agent.NeedCompanion();
        }

        var index = FreshIndex();
        var followers = place switch { "now" => "next", "replace" => "end", _ => place };
        if (followers == "next" && ids.Count > MostPlacedNext)
        {
            throw CommandException.Failed($"At most {MostPlacedNext} songs can be put in front at once; ask for fewer.");
        }

        // Rows for "next" keep their order only within one SET.
        foreach (var some in ids.Select((id, i) => (Id: id, Place: i == 0 ? place : followers)).Chunk(followers == "next" ? MostPlacedNext : RowsInASet))
        {
            agent.Set($"That {kind} has gone, or has no songs.", some.SelectMany(request => Row(++index, kind, request.Id, request.Place, seconds)));
        }
    }

    public void Remove(IEnumerable<long> positions) => Destroy(IndexesAt(positions));

    public void Move(long from, long to) => agent.SetCompanion(Jb.QueuePosition.Append(IndexesAt([from, to])[0]), Unsigned(to), HasChanged);

    public void Clear(bool keepsPlaying)
    {
        if (agent.HasCompanion)
        {
            agent.SetCompanion(Jb.QueueAction, QueueActions.ValueOf(keepsPlaying ? "clearWaiting" : "clear"));
            return;
        }

        // From the end, so that no waiting song starts meanwhile.
        Destroy([.. Entries.Skip(keepsPlaying ? 1 : 0).Select(entry => entry.Index).Reverse()]);
    }

    public void Skip(int count)
    {
        if (agent.HasCompanion || count < 0)
        {
            agent.SetCompanion(Jb.Skip, count, count switch { < 0 => "The history does not go back that far.", 1 => "The queue is empty.", _ => $"The queue has fewer than {count} songs." });
            return;
        }

        Destroy([.. Entries.Take(count).Select(entry => entry.Index).Reverse()]);
    }

    private static (Oid, SnmpValue)[] Row(uint index, string kind, uint id, string place, long seconds) => (kind, place) == ("song", "end")
        ? [(Au.ReqSongId.Append(index), Unsigned(id)), (Au.ReqEntryStatus.Append(index), CreateAndGo)]
        : [
            (Jb.RequestKind.Append(index), Kinds.ValueOf(kind)),
            (Jb.RequestId.Append(index), Unsigned(id)),
            (Jb.RequestPlace.Append(index), Places.ValueOf(place)),
            (Jb.RequestSeconds.Append(index), Unsigned(seconds)),
            (Jb.RequestStatus.Append(index), CreateAndGo),
        ];

    private uint[] IndexesAt(IEnumerable<long> positions)
    {
        uint[] indexes = [.. Entries.Select(entry => entry.Index)];
        return [.. positions.Select(position => position <= indexes.Length ? indexes[position - 1] : throw CommandException.Failed($"The queue has no position {position}; `snmpjukebox queue` lists it.")).Distinct()];
    }

    private void Destroy(uint[] indexes)
    {
        foreach (var some in indexes.Chunk(RowsInASet))
        {
            agent.Set(HasChanged, some.Select(index => (Au.QueueEntryStatus.Append(index), (SnmpValue)MibValues.Destroy)));
        }
    }
}
