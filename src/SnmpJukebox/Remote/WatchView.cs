using SnmpJukebox.Snmp.Managing;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote;

/// <summary>The live view of a zone. It outlasts an agent that goes away for a while.</summary>
/// <param name="connectToChange">Called at the first key, since looking needs less access.</param>
internal sealed class WatchView(RemoteAgent agent, Func<RemoteAgent> connectToChange)
{
    private const int Upcoming = 5;
    private const int SeekMilliseconds = 10_000;
    private const int VolumeStep = 5;
    private static readonly TimeSpan Refresh = TimeSpan.FromMilliseconds(200);

    private RemoteStatus _status = RemoteStatus.Of(agent);
    private RemoteSong[] _upcoming = [];
    private string _fault = "";
    private string _refusal = "";

    public void Show(CancellationToken stopping)
    {
        using var screen = new LiveLines();
        using var controls = connectToChange();
        while (!stopping.IsCancellationRequested)
        {
            Look();
            screen.Draw(Lines());
            if (LiveLines.NextKey(Refresh, stopping) is { } key)
            {
                if (key.KeyChar == 'q' || key.Key == ConsoleKey.Escape)
                {
                    return;
                }

                _refusal = Attempt(() => Press(key, controls));
            }
        }
    }

    /// <summary>For a pipe: a line whenever the song, the state or the health changes.</summary>
    public void Follow(Listing listing, CancellationToken stopping)
    {
        for (var last = ""; !stopping.WaitHandle.WaitOne(last == "" ? TimeSpan.Zero : Refresh) && !Shell.HasReaderGone; Look())
        {
            var line = _fault != "" ? _fault : $"{_status.State} {_status.Song}{(_status.Health is null or "ok" ? "" : $" ({_status.HealthText})")}".TrimEnd();
            if (line != last)
            {
                listing.Done(last = line, _fault != "" ? [new("error", _fault)] : _status.Cells);
            }
        }
    }

    private static string Level(string side, long? tenths) => tenths is { } level ? $"{side}  {LiveLines.Bar(1 + (level / 600.0))} {(level <= -600 ? "" : $"{level / 10} dB")}" : "";

    private void Look() => _fault = Attempt(() =>
    {
        _status = RemoteStatus.Of(agent);
        _upcoming = [.. new RemoteLibrary(agent).Songs(new RemoteQueue(agent).Entries.Skip(1).Take(Upcoming).Select(entry => entry.SongId))];
    });

    private string Attempt(Action action)
    {
        try
        {
            action();
            return "";
        }
        catch (Exception exception) when (exception is SnmpException or CommandException)
        {
            return exception is SnmpException fault ? agent.Explain(fault) : exception.Message;
        }
    }

    private void Press(ConsoleKeyInfo key, RemoteAgent controls)
    {
        Action? action = key switch
        {
            { KeyChar: ' ' } => () => controls.SetCompanion(Jb.PlayState, MibValues.PlayStates.ValueOf(_status.State == "playing" ? "paused" : "playing")),
            { KeyChar: 's' } => () => controls.SetCompanion(Jb.PlayState, MibValues.PlayStates.ValueOf("stopped")),
            { KeyChar: 'n' or 'b' } => () => new RemoteQueue(controls).Skip(key.KeyChar == 'n' ? 1 : -1),
            { KeyChar: 'm' } => () => controls.SetCompanion(Jb.Mute, _status.IsMuted != true),
            { Key: ConsoleKey.LeftArrow or ConsoleKey.RightArrow } => () => controls.SetCompanion(Jb.SeekBy, key.Key == ConsoleKey.LeftArrow ? -SeekMilliseconds : SeekMilliseconds),
            { Key: ConsoleKey.UpArrow } or { KeyChar: '+' } => () => ControlCommands.ChangeVolume(controls, VolumeStep),
            { Key: ConsoleKey.DownArrow } or { KeyChar: '-' } => () => ControlCommands.ChangeVolume(controls, -VolumeStep),
            _ => null,
        };
        action?.Invoke();
    }

    private string[] Lines() =>
    [
        _status.Song?.Title ?? "Nothing is queued.",
        string.Join(" / ", new[] { _status.Song?.Artist, _status.Song?.Album }.Where(name => !string.IsNullOrEmpty(name))),
        _status is { Position: { } position, Song: { } song } ? LiveLines.Progress(_status.State, position, TimeSpan.FromSeconds(song.Seconds)) : _status.State,
        Level("L      ", _status[Jb.LevelLeft]),
        Level("R      ", _status[Jb.LevelRight]),
        $"volume {_status[Au.Volume]}{(_status.IsMuted == true ? " (muted)" : "")}   queue {_status.QueueLength}" + (_status.Health is null ? "" : $"   repeat {_status.Repeat}   health {_status.Health}"),
        .. _upcoming.Select((next, i) => $"{i + 2,3}  {next}"),
        _fault != "" ? _fault : _refusal != "" ? _refusal : _status.Health is null or "ok" ? "" : _status.HealthText ?? "",
        "space pause  s stop  n next  b back  ←→ seek  ↑↓ volume  m mute  q quit",
    ];
}
