using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core;

/// <summary>One writer's turn: commands are tried on a copy of the state, which is then committed whole or dropped.</summary>
public sealed class Transaction : IDisposable
{
    private readonly StateKeeper _keeper;
    private readonly int _zone;
    private readonly List<Receipt> _receipts = [];
    private readonly DateTime _now;
    private JukeboxState _copy;
    private bool _isOver;

    internal Transaction(StateKeeper keeper, int zone)
    {
        (_keeper, _zone, _copy, _now) = (keeper, zone, keeper.State, keeper.Time.GetUtcNow().UtcDateTime);
        Commands = new ZoneCommands(_copy.Zones[zone], _copy.Catalogue);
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

    public void SetProperty(string name, string value) => _copy = _copy with { Properties = _copy.Properties.SetItem(name, value) };

    /// <summary>False, with nothing changed, if it could not be stored.</summary>
    public bool TryCommit()
    {
        var result = Result;
        if (!_keeper.TrySave(result, _receipts))
        {
            return false;
        }

        _receipts.ForEach(_keeper.Receipts.Add);
        _keeper.Publish(result);
        return true;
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
        if (!TryCommit())
        {
            _keeper.Publish(Result);
        }
    }

    internal void SetCatalogue(Catalogue catalogue) => _copy = _copy with { Catalogue = catalogue };
}
