using System.Globalization;
using SnmpJukebox.Core.Library.Scanning;
using SnmpJukebox.Core.Library.Text;
using SnmpJukebox.LocalPlayer.Controlling;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.LocalPlayer.Pm123;

/// <summary>PM123's remote commands. Only the player's thread uses it.</summary>
internal sealed class Pm123Control(TrackPlayer player, TrackLookup lookup, Action<string> complain)
{
    private readonly Pm123Playlist _playlist = new(player, lookup);
    private readonly PluginSet _plugins = new();

    private bool IsPaused => player.State == PlayState.Paused;

    private bool IsShuffled => player.List.Order == PlayOrder.Shuffled;

    public static bool IsQuit(InputLine line) => line.Text.Equals("*quit", StringComparison.OrdinalIgnoreCase);

    /// <summary>The reply's lines. What is refused or unknown has none.</summary>
    public string[] Answer(InputLine line)
    {
        if (line.Refusal is not null)
        {
            return [];
        }

        if (IsQuit(line))
        {
            return [Reply(ResultCode.Done)];
        }

        if (line.Text is not ['*', .. var command])
        {
            return [Reply(_playlist.Add([Pm123Values.Unquoted(line.Text)], replaces: true))];
        }

        var (word, argument) = QuotedWords.SplitFirst(command);
        var name = word.ToLowerInvariant();
        if (name == "plugin")
        {
            return Plugin(argument);
        }

        var reply = Act(name, argument) is { } code ? Reply(code) : Ask(name, argument.ToLowerInvariant());
        return reply == "" ? [] : [reply];
    }

    public ResultCode Play(IReadOnlyList<string>? names)
    {
        var loaded = names is [] ? ResultCode.Done : _playlist.Add(names, replaces: true);
        if (loaded != ResultCode.Done)
        {
            return loaded;
        }

        if (player.List.Current is null)
        {
            return ResultCode.NoSong;
        }

        player.List.ForgetFailures();
        player.SetState(PlayState.Playing);
        return ResultCode.Done;
    }

    /// <summary>A list that has played out stays loaded, stopped at its start.</summary>
    public void RewindEndedList()
    {
        if (player.List is { Current: null, Tracks.Count: > 0 })
        {
            player.Change(list => list.PlayAgain());
        }
    }

    private static string Reply(ResultCode code) => $"{(int)code}";

    private static ResultCode Switch(string word, bool now, Func<bool, ResultCode> set) =>
        Pm123Values.Switch(word, now) is { } isOn ? set(isOn) : ResultCode.BadArgument;

    private static string Info(Track track) => track.Describe(out _) is { } info
        ? $"{info.Codec}, {(info.BitRate > 0 ? $"{info.BitRate} kbit/s" : "uncompressed")}, {Clock.Of(track.Length)}"
        : track.Name;

    private ResultCode? Act(string name, string argument) => name switch
    {
        "load" => _playlist.Add(QuotedWords.Split(argument), replaces: true),
        "enqueue" => _playlist.Add(QuotedWords.Split(argument), replaces: false),
        "play" or "invoke" => Play(QuotedWords.Split(argument)),
        "stop" => Stop(),
        "pause" => Switch(argument, IsPaused, Pause),
        "rewind" => Switch(argument, player.Winding == Winding.Back, isOn => Wind(Winding.Back, isOn)),
        "forward" => Switch(argument, player.Winding == Winding.Forward, isOn => Wind(Winding.Forward, isOn)),
        "next" => _playlist.Skip(argument, direction: 1),
        "prev" or "previous" => _playlist.Skip(argument, direction: -1),
        "jump" => _playlist.Jump(argument),
        "navigate" => _playlist.Navigate(Location.Parse(argument)),
        "savestream" => SaveStream(Pm123Values.Unquoted(argument)),
        "shuffle" => Switch(argument, IsShuffled, Shuffle),
        "repeat" => Switch(argument, player.List.Loops, Repeat),
        "cd" => _playlist.ChangeFolder(Pm123Values.Unquoted(argument)),
        _ => null,
    };

    private string Ask(string name, string argument) => (name, argument, player.List.Current) switch
    {
        ("volume", _, _) => Volume(argument),
        ("query", _, _) => Query(argument) is { } isOn ? $"{(isOn ? 1 : 0)}" : "",
        ("current", "" or "song", { } track) => ItemUrl.Of(track),
        ("current", "root", _) => _playlist.Root,
        ("status", "" or "tag", { } track) => TitleOf(track),
        ("status", "file", { } track) => track.Url is null ? Path.GetFileName(track.Name) : track.Name,
        ("status", "info", { } track) => Info(track),
        ("time", "", null) => "-1",
        ("time", "", _) => player.Position.TotalSeconds.ToString("0.000", CultureInfo.InvariantCulture),
        ("location", "", _) => _playlist.Where(),
        _ => "",
    };

    private bool? Query(string what) => what switch
    {
        "play" => player.State != PlayState.Stopped,
        "pause" => IsPaused,
        "rewind" => player.Winding == Winding.Back,
        "forward" => player.Winding == Winding.Forward,
        "repeat" => player.List.Loops,
        "shuffle" => IsShuffled,
        _ => null,
    };

    private ResultCode Stop()
    {
        player.SetState(PlayState.Stopped);
        return ResultCode.Done;
    }

    private ResultCode Pause(bool isOn)
    {
        if (player.State == PlayState.Stopped)
        {
            return isOn ? ResultCode.NotPlaying : ResultCode.Done;
        }

        player.SetState(isOn ? PlayState.Paused : PlayState.Playing);
        return ResultCode.Done;
    }

    private ResultCode Wind(Winding direction, bool isOn)
    {
        if (!isOn)
        {
            player.Winding = player.Winding == direction ? Winding.None : player.Winding;
            return ResultCode.Done;
        }

        if (player.State == PlayState.Stopped)
        {
            return ResultCode.NotPlaying;
        }

        if (player.List.Current is { CanSeek: false })
        {
            return ResultCode.CannotSeek;
        }

        player.Winding = direction;
        return ResultCode.Done;
    }

    private ResultCode Shuffle(bool isOn)
    {
        if (isOn != IsShuffled)
        {
            player.Change(list => list.SetOrder(isOn ? PlayOrder.Shuffled : PlayOrder.Listed));
        }

        return ResultCode.Done;
    }

    private ResultCode Repeat(bool isOn)
    {
        player.Change(list => list.SetLoops(isOn));
        return ResultCode.Done;
    }

    private ResultCode SaveStream(string name)
    {
        if (name == "")
        {
            return player.Saver.Stop() ? ResultCode.Done : ResultCode.CannotWrite;
        }

        if (_playlist.Resolve(name) is not { } path || !Path.IsPathRooted(path))
        {
            return ResultCode.BadArgument;
        }

        try
        {
            player.Saver.Start(path);
            return ResultCode.Done;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            complain($"The stream cannot be saved to {path}. {exception.Message}");
            return ResultCode.CannotWrite;
        }
    }

    // The reply is the volume as it was.
    private string Volume(string argument)
    {
        var before = player.Volume;
        var level = argument switch
        {
            "" => before,
            ['+', .. var more] => before + Pm123Values.Number(more),
            ['-', .. var less] => before - Pm123Values.Number(less),
            _ => Pm123Values.Number(argument),
        };
        if (level is null)
        {
            return "";
        }

        player.SetVolume((int)Math.Round(level.Value));
        return $"{before}";
    }

    private string TitleOf(Track track)
    {
        if (track.Url is not null)
        {
            return player.Title != "" ? player.Title : track.Name;
        }

        // The name of a part of an image has its title already.
        var tags = track.Excerpt == default ? TrialScan.OfFile(track.Path, LegacyText.Auto)?.Tags : null;
        var title = string.Join(" - ", new[] { $"{tags?.Artist}", $"{tags?.Title}" }.Where(text => text != ""));
        return title != "" ? title : Path.GetFileName(track.Name);
    }

    private string[] Plugin(string arguments)
    {
        var decodersOff = _plugins.DecodersOff;
        var reply = _plugins.Answer(arguments);
        player.SetTone(_plugins.ToneAt(player.Volume));

        // This cues the next song afresh, which is heard if that has just begun.
        if (!decodersOff.SequenceEqual(_plugins.DecodersOff))
        {
            player.SetObstacles(_plugins.ObstacleFor);
        }

        return reply;
    }
}
