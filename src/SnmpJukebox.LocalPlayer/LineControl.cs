using System.Diagnostics;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.LocalPlayer;

/// <summary>`play` for another program to drive: a command on each line in, an event on each line out.</summary>
internal sealed class LineControl(TrackPlayer player, Func<string, List<Track>> find)
{
    private static readonly TimeSpan PositionInterval = TimeSpan.FromMilliseconds(250);

    private PlayState? _state;
    private long _positionToldAt;
    private bool _hasInputEnded;
    private bool _hasQuit;

    public static void Tell(string name, string text) => Console.WriteLine($"{name} {SafeText.Of(text)}");

    /// <summary>When the input ends, what is playing plays out.</summary>
    public void Run(CancellationToken stopping)
    {
        player.Started += (track, _) => Tell("track", $"{player.List.NumberOf(track)} {track.Name}");
        player.TitleChanged += title => Tell("title", title);
        new Thread(ReadCommands) { IsBackground = true }.Start();
        while (true)
        {
            if (_state != player.State)
            {
                Tell("state", (_state = player.State).Value.ToString().ToLowerInvariant());
            }

            var hasPlayedOut = _hasInputEnded && player.State != PlayState.Playing;
            if (_hasQuit || stopping.IsCancellationRequested || Shell.HasReaderGone || hasPlayedOut)
            {
                return;
            }

            if (player.State == PlayState.Playing && Stopwatch.GetElapsedTime(_positionToldAt) >= PositionInterval)
            {
                TellPosition();
            }

            player.Work(PositionInterval / 5);
        }
    }

    private void TellPosition()
    {
        _positionToldAt = Stopwatch.GetTimestamp();
        var length = player.List.Current?.Length;
        Tell("position", FormattableString.Invariant($"{player.Position.TotalSeconds:0.000} {length?.TotalSeconds:0.000}"));
    }

    private void ReadCommands()
    {
        try
        {
            while (Console.ReadLine() is { } line)
            {
                player.Post(() => Obey(line.TrimStart('\uFEFF').Trim()));
            }

            player.Post(() => _hasInputEnded = true);
        }
        catch (ObjectDisposedException)
        {
            // More was sent after "quit".
        }
    }

    private void Obey(string line)
    {
        if (line.Length == 0)
        {
            return;
        }

        try
        {
            var words = line.Split([' ', '\t'], 2, StringSplitOptions.TrimEntries);
            Command(words[0].ToLowerInvariant(), words.ElementAtOrDefault(1))();
        }
        catch (CommandException exception)
        {
            Tell("error", exception.Message);
        }
    }

    private Action Command(string name, string? operand) => (name, operand) switch
    {
        ("load", { } path and not "-") => () => Load(find(path)),
        ("append", { } path and not "-") => () => player.Change(list => list.Append(find(path))),
        ("remove", { } number) => () => player.Change(list => list.Remove(TrackAt(number))),
        ("play", _) => () => Play(operand),
        ("pause", null) => () => player.SetState(player.State == PlayState.Stopped ? PlayState.Stopped : PlayState.Paused),
        ("stop", null) => () => player.SetState(PlayState.Stopped),
        ("seek", { } time) => () => Seek(time),
        ("next", null) => () => player.Change(list => list.Advance(), startsOver: true),
        ("back", null) => () => player.Change(list => list.GoBack(), startsOver: true),
        ("volume", { } level) => () => player.SetVolume((int)Numbers.Whole(level, 0, 100, "The volume")),
        ("eject", null) => () => player.Change(list => list.Clear()),
        ("quit", null) => () => _hasQuit = true,
        _ => throw CommandException.Usage(
            "The commands are load PATH, append PATH, remove NUMBER, play [NUMBER], pause, stop, seek TIME, "
            + "next, back, volume LEVEL, eject and quit."),
    };

    // A name that gives nothing has been reported, and leaves the list as it was.
    private void Load(List<Track> tracks)
    {
        if (tracks.Count > 0)
        {
            player.List.Clear();
            player.Change(list => list.Append(tracks));
            player.SetState(PlayState.Playing);
        }
    }

    private void Play(string? number)
    {
        if (number is not null)
        {
            var track = TrackAt(number);
            player.Change(list => list.JumpTo(track), startsOver: true);
        }
        else if (player.List.Current is null)
        {
            NeedTracks();
            player.Change(list => list.PlayAgain());
        }

        player.SetState(PlayState.Playing);
    }

    private void Seek(string text)
    {
        if (player.State == PlayState.Stopped)
        {
            throw CommandException.Failed("Nothing is playing.");
        }

        var (time, isRelative) = Clock.Parse(text);
        if (player.List.Current is { CanSeek: false })
        {
            throw CommandException.Failed("A stream plays only onwards, with no seeking.");
        }

        player.Seek(time, isRelative);
        if (player.State != PlayState.Stopped)
        {
            TellPosition();
        }
    }

    private Track TrackAt(string number)
    {
        NeedTracks();
        return player.List.Tracks[(int)Numbers.Whole(number, 1, player.List.Tracks.Count, "A track's number") - 1];
    }

    private void NeedTracks()
    {
        if (player.List.Tracks.Count == 0)
        {
            throw CommandException.Failed("The list is empty; load or append something.");
        }
    }
}
