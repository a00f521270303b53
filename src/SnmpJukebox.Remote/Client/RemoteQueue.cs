using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote.Client;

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
        var indexes = agent.HasCompanion ? entries.Select(entry => entry.Index) : [];
        var details = agent.Rows(indexes, Jb.QueueRequester, Jb.QueueVotes).ToDictionary(row => row.Index);
        return entries.Select((entry, place) => (Listing.Cell[])
        [
            new("position", place + 1),
            .. (songs.GetValueOrDefault(entry.SongId) ?? new RemoteSong(entry.SongId, "", "", "", 0)).Cells,
            new("requester", details.GetValueOrDefault(entry.Index)?.Text(Jb.QueueRequester) ?? ""),
            new("votes", details.GetValueOrDefault(entry.Index)?.Number(Jb.QueueVotes) ?? 0),
        ]);
    }

    /// <summary>Several keep their order, wherever they go.</summary>
    public void Add(JbRequestKind kind, IReadOnlyList<uint> ids, JbRequestPlace place, long seconds = 0)
    {
        if (!IsPlain(kind, place))
        {
            agent.NeedCompanion();
        }

        // Rows for "next" keep their order only within one SET.
        var placeOfRest = PlaceAfter(place);
        var needsOneSet = placeOfRest == JbRequestPlace.Next;
        if (needsOneSet && ids.Count > MostPlacedNext)
        {
            throw CommandException.Failed($"At most {MostPlacedNext} songs can be put in front at once; ask for fewer.");
        }

        var firstIndex = MibValues.FreshIndex();
        var rows = ids.Select((id, number) => Row(firstIndex + (uint)number, kind, id, number == 0 ? place : placeOfRest, seconds));
        foreach (var some in rows.Chunk(needsOneSet ? MostPlacedNext : RowsInASet))
        {
            agent.Set($"That {Jb.RequestKind.LabelOf(kind)} has gone, or has no songs.", some.SelectMany(row => row));
        }
    }

    public void Remove(IEnumerable<long> positions) => Destroy(IndexesAt(positions));

    public void Move(long from, long to) => agent.SetCompanion(Jb.QueuePosition.To(IndexesAt([from, to])[0], to), HasChanged);

    public void Clear(bool keepsPlaying)
    {
        if (agent.HasCompanion)
        {
            agent.SetCompanion(Jb.QueueAction.To(keepsPlaying ? JbQueueAction.ClearWaiting : JbQueueAction.Clear));
            return;
        }

        // From the end, so that no waiting song starts meanwhile.
        Destroy([.. Entries.Skip(keepsPlaying ? 1 : 0).Select(entry => entry.Index).Reverse()]);
    }

    public void Skip(int count)
    {
        if (!agent.HasCompanion && count >= 0)
        {
            Destroy([.. Entries.Take(count).Select(entry => entry.Index).Reverse()]);
            return;
        }

        agent.SetCompanion(Jb.Skip.To(count), count switch
        {
            < 0 => "The history does not go back that far.",
            1 => "The queue is empty.",
            _ => $"The queue has fewer than {count} songs.",
        });
    }

    // The draft's module can ask for no more.
    private static bool IsPlain(JbRequestKind kind, JbRequestPlace place) => kind == JbRequestKind.Song && place == JbRequestPlace.End;

    private static JbRequestPlace PlaceAfter(JbRequestPlace first) => first switch
    {
        JbRequestPlace.Now => JbRequestPlace.Next,
        JbRequestPlace.Replace => JbRequestPlace.End,
        _ => first,
    };

    private static VarBind[] Row(uint index, JbRequestKind kind, uint id, JbRequestPlace place, long seconds)
    {
        if (IsPlain(kind, place))
        {
            return [Au.ReqSongId.To(index, id), Au.ReqEntryStatus.To(index, RowStatus.CreateAndGo)];
        }

        return
        [
            Jb.RequestKind.To(index, kind),
            Jb.RequestId.To(index, id),
            Jb.RequestPlace.To(index, place),
            Jb.RequestSeconds.To(index, seconds),
            Jb.RequestStatus.To(index, RowStatus.CreateAndGo),
        ];
    }

    private uint[] IndexesAt(IEnumerable<long> positions)
    {
        uint[] indexes = [.. Entries.Select(entry => entry.Index)];
        return [.. positions.Select(IndexAt).Distinct()];

        uint IndexAt(long position) => position <= indexes.Length
            ? indexes[position - 1]
            : throw CommandException.Failed($"The queue has no position {position}; `snmpjukebox queue` lists it.");
    }

    private void Destroy(uint[] indexes)
    {
        foreach (var some in indexes.Chunk(RowsInASet))
        {
            agent.Set(HasChanged, some.Select(index => Au.QueueEntryStatus.To(index, RowStatus.Destroy)));
        }
    }
}
