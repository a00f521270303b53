using SnmpJukebox.Remote.Client;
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

    /// <summary>For a pipe: a line whenever the song, the station, the state, the health or the announcement changes.</summary>
    public void Follow(Listing listing, CancellationToken stopping)
    {
        var last = "";
        while (!stopping.IsCancellationRequested && !Shell.HasReaderGone)
        {
            var line = _fault != "" ? _fault : Summary();
            if (line != last)
            {
                listing.Done(line, _fault != "" ? [new("error", _fault)] : _status.Cells);
                last = line;
            }

            if (!stopping.WaitHandle.WaitOne(Refresh))
            {
                Look();
            }
        }
    }

    private static string Level(string side, long? tenths)
    {
        const double Faintest = -600;
        if (tenths is not { } level)
        {
            return "";
        }

        return $"{side}  {LiveLines.Bar(1 - (level / Faintest))} {(level <= Faintest ? "" : $"{level / 10} dB")}";
    }

    private string Summary()
    {
        var problem = _status.Problem is null ? "" : $" ({_status.Problem})";
        var music = $"{_status.State} {_status.Song}{problem}".TrimEnd();
        return string.Join("; ", [music, .. Notes()]);
    }

    private IEnumerable<string> Notes()
    {
        if (_status.Station is { } station)
        {
            yield return _status.IsOnFallback ? $"station: {station}, on its fallback" : $"station: {station}";
        }

        if (_status.Announcement is { } summary)
        {
            yield return $"announcing: {summary}";
        }
    }

    private void Look() => _fault = Attempt(() =>
    {
        _status = RemoteStatus.Of(agent);
        var next = new RemoteQueue(agent).Entries.Skip(1).Take(Upcoming);
        _upcoming = [.. new RemoteLibrary(agent).Songs(next.Select(entry => entry.SongId))];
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
            { KeyChar: ' ' } => () => controls.SetCompanion(Jb.PlayState.To(_status.IsPlaying ? JbPlayState.Paused : JbPlayState.Playing)),
            { KeyChar: 's' } => () => controls.SetCompanion(Jb.PlayState.To(JbPlayState.Stopped)),
            { KeyChar: 'n' } => () => new RemoteQueue(controls).Skip(1),
            { KeyChar: 'b' } => () => new RemoteQueue(controls).Skip(-1),
            { KeyChar: 'm' } => () => controls.SetCompanion(Jb.Mute.To(!_status.IsMuted)),
            { Key: ConsoleKey.LeftArrow } => () => controls.SetCompanion(Jb.SeekBy.To(-SeekMilliseconds)),
            { Key: ConsoleKey.RightArrow } => () => controls.SetCompanion(Jb.SeekBy.To(SeekMilliseconds)),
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
        ProgressLine(),
        Level("L      ", _status[Jb.LevelLeft]),
        Level("R      ", _status[Jb.LevelRight]),
        ControlsLine(),
        .. Notes(),
        .. _upcoming.Select((next, i) => $"{i + 2,3}  {next}"),
        new[] { _fault, _refusal, _status.Problem }.FirstOrDefault(trouble => !string.IsNullOrEmpty(trouble)) ?? "",
        "space pause  s stop  n next  b back  ←→ seek  ↑↓ volume  m mute  q quit",
    ];

    private string ProgressLine() => _status is { Position: { } position, Song: { } song }
        ? LiveLines.Progress(_status.State, position, TimeSpan.FromSeconds(song.Seconds))
        : _status.State;

    private string ControlsLine()
    {
        var line = $"volume {_status[Au.HwCtlVolume]}{(_status.IsMuted ? " (muted)" : "")}   queue {_status.QueueLength}";
        return _status.Health is null ? line : $"{line}   repeat {_status.Values.Label(Jb.Repeat)}   health {_status.Health}";
    }
}
