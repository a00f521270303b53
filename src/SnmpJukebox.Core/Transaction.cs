using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Searching;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core;

/// <summary>One writer's turn: commands are tried on a copy of the state, which is then committed whole or dropped.</summary>
public sealed class Transaction : IDisposable
{
    private readonly StateKeeper _keeper;
    private readonly Draft _draft;
    private readonly List<Receipt> _receipts = [];
    private bool _isOver;

    internal Transaction(StateKeeper keeper, Draft draft, SongSearch search)
    {
        _keeper = keeper;
        _draft = draft;
        Requests = new RequestCommands(draft);
        Queue = new QueueCommands(draft);
        Transport = new TransportCommands(draft);
        Controls = new ControlCommands(draft);
        Playlists = new PlaylistCommands(draft);
        Searches = new SearchCommands(draft, search);
        Agent = new AgentCommands(draft);
        Announcements = new AnnouncementCommands(draft);
        Schedule = new ScheduleCommands(draft);
        Slots = new SlotCommands(draft);
    }

    public RequestCommands Requests { get; }

    public QueueCommands Queue { get; }

    public TransportCommands Transport { get; }

    public ControlCommands Controls { get; }

    public PlaylistCommands Playlists { get; }

    public SearchCommands Searches { get; }

    /// <summary>With the commands so far.</summary>
    public JukeboxState State => _draft.State;

    public ZoneState Zone => _draft.Zone;

    internal AgentCommands Agent { get; }

    internal AnnouncementCommands Announcements { get; }

    internal ScheduleCommands Schedule { get; }

    internal SlotCommands Slots { get; }

    internal VoteCommands Votes => new(_draft, Requests);

    internal TimerBooks Timers => new(_draft);

    internal StationBooks Stations => new(_draft);

    internal DeliveryBooks Deliveries => _draft.Deliveries;

    internal PlayBooks Plays => _draft.PlayBooks;

    internal AnnouncementPlayBooks AnnouncementPlays => _draft.AnnouncementPlays;

    /// <summary>A sentence on why a command was refused, where the refusal alone does not say enough.</summary>
    internal string? Explanation => _draft.Explanation;

    /// <summary>False if a request with this key was committed in the last 30 seconds.</summary>
    public bool IsFirstRequest(string key)
    {
        if (_keeper.Receipts.Contains(key, _draft.Now))
        {
            return false;
        }

        KeepReceipt(key);
        return true;
    }

    public string? GetProperty(string name) => State.Properties.GetValueOrDefault(name);

    public void SetProperty(string name, string value) => Agent.KeepProperty(name, value);

    public Refusal Rescan() => Agent.Rescan();

    /// <summary>False, with nothing changed, if it could not be stored.</summary>
    public bool TryCommit()
    {
        var isStored = TryStore();
        if (isStored)
        {
            Publish();
        }

        return isStored;
    }

    /// <summary>The first half of a commit.</summary>
    public bool TryStore() => _keeper.TrySave(_draft.Settle(), _receipts, []) || _draft.MayGoUnstored;

    /// <summary>Takes back what was stored and not published.</summary>
    public bool TryUndo() => _keeper.TrySave(_keeper.State, [], _receipts);

    /// <summary>The second half of a commit.</summary>
    public void Publish()
    {
        _receipts.ForEach(_keeper.Receipts.Add);
        _keeper.Publish(State, Agent.WantsScan);
        _keeper.LogChanges(_draft.Actor, Zone.Name, _draft.Changes);
    }

    public void Dispose()
    {
        if (!_isOver)
        {
            _isOver = true;
            _keeper.EndTurn();
        }
    }

    /// <summary>The latest that was committed under this subject in the last 30 seconds.</summary>
    internal Receipt? FindReceipt(string subject) => _keeper.Receipts.Find(subject, _draft.Now);

    internal void KeepReceipt(string key) => _receipts.Add(new Receipt(key, _draft.Now));

    internal void SetCatalogue(Catalogue catalogue) => _draft.KeepBooks(() => _draft.State = State.With(catalogue));
}
