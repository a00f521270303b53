using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core;

/// <summary>One writer's turn: commands are tried on a copy of the state, which is then committed whole or dropped.</summary>
public sealed class Transaction : IDisposable
{
    private readonly StateKeeper _keeper;
    private readonly int _zone;
    private readonly Actor _actor;
    private readonly List<Receipt> _receipts = [];
    private readonly List<string> _changes = [];
    private readonly DateTime _now;
    private JukeboxState _copy;
    private bool _isOver;

    internal Transaction(StateKeeper keeper, int zone, Actor actor)
    {
        (_keeper, _zone, _actor, _copy, _now) = (keeper, zone, actor, keeper.State, keeper.Time.GetUtcNow().UtcDateTime);
        Commands = new ZoneCommands(_copy.Zones[zone], _copy.Catalogue, actor, _changes);
    }

    public ZoneCommands Commands { get; }

    private JukeboxState Result => _copy with { Zones = _copy.Zones.SetItem(_zone, Commands.Zone) };

    /// <summary>False if a request with this key was committed in the last 30 seconds.</summary>
    public bool IsFirstRequest(string key)
    {
        if (_keeper.Receipts.Contains(key, _now))
        {
            return false;
        }

        _receipts.Add(new Receipt(key, _now));
        return true;
    }

    public string? GetProperty(string name) => _copy.Properties.GetValueOrDefault(name);

    public void SetProperty(string name, string value)
    {
        _copy = _copy with { Properties = _copy.Properties.SetItem(name, value) };
        _changes.Add($"set {name} to \"{value}\"");
    }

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
    public bool TryStore() => _keeper.TrySave(Result, _receipts, []);

    /// <summary>Takes back what was stored and not published.</summary>
    public bool TryUndo() => _keeper.TrySave(_keeper.State, [], _receipts);

    /// <summary>The second half of a commit.</summary>
    public void Publish()
    {
        _receipts.ForEach(_keeper.Receipts.Add);
        _keeper.Publish(Result);
        _keeper.LogChanges(_actor, Commands.Zone.Name, _changes);
    }

    public void Dispose()
    {
        if (!_isOver)
        {
            _isOver = true;
            _keeper.EndTurn();
        }
    }

    /// <summary>For what has happened whether or not the disk takes it, such as a song's end. The next save catches up.</summary>
    internal void CommitFact()
    {
        TryStore();
        Publish();
    }

    internal void SetCatalogue(Catalogue catalogue) => _copy = _copy with { Catalogue = catalogue };
}
