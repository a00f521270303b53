using System.Globalization;
using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.LocalPlayer.Controlling;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.LocalPlayer.Playslave;

/// <summary>playslave: one file at a time, with requests on standard input and responses on standard output.</summary>
internal sealed class PlayslaveProgram(PlayerSession session, OutputSpec output)
{
    public const string Name = "playslave";
    public const string Usage = "usage: playslave [-d device | device]";

    private readonly TrackPlayer _player = session.Player;
    private readonly Metronome _timeReports = new(TimeSpan.FromMilliseconds(500));
    private SlaveState _told = SlaveState.Ejected;

    private enum SlaveState
    {
        Ejected,
        Stopped,
        Playing,
        Quitting,
    }

    private SlaveState State => _player switch
    {
        { List.Current: null } => SlaveState.Ejected,
        { State: PlayState.Playing } => SlaveState.Playing,
        _ => SlaveState.Stopped,
    };

    public static int Run(string[] arguments)
    {
        var options = new ShortOptions(arguments, flags: "", valued: "d");
        if (options.Mistake is not null || options.Operands.Length > 1)
        {
            throw CommandException.Usage(options.Mistake ?? "It takes one device at most.", Usage);
        }

        // A number is a place in PortAudio's list of devices, which we do not have.
        var device = options.ValueOf('d') ?? options.Operands.FirstOrDefault(operand => !operand.All(char.IsAsciiDigit));
        var output = OutputChoice.WithoutDeviceFile(OutputChoice.Of(device));
        using var session = new PlayerSession(Name, output, new Tracklist(PlayOrder.Listed, loops: false)) { NeedsReader = true };
        return new PlayslaveProgram(session, output).Converse();
    }

    private static void Respond(params IEnumerable<string> words) => Console.WriteLine(PlayslaveSyntax.Join(words));

    private int Converse()
    {
        _player.Failed += (track, reason) => Respond("FAIL", $"Skipped {track.Name}: {reason}.");
        Respond("OHAI", "SnmpJukebox stands in for playslave.");
        session.ObeyLines(Console.OpenStandardInput, Obey);
        var status = session.Run(Tick);
        TellState(SlaveState.Quitting);
        Respond("TTFN", "Goodbye.");
        return status;
    }

    private void Tick()
    {
        TellState(State);
        if (_timeReports.TakeBeat() && _told == SlaveState.Playing)
        {
            TellTime();
        }
    }

    private void Obey(InputLine line)
    {
        try
        {
            if (line.Refusal is not null)
            {
                throw CommandException.Usage(line.Refusal);
            }

            var words = PlayslaveSyntax.Split(line.Text) ?? throw CommandException.Usage("A quote is not closed.");
            Request(words)();
            TellState(State);
            Respond(["OKAY", .. words]);
        }
        catch (CommandException exception)
        {
            Respond(exception.ExitStatus == CommandException.UsageStatus ? "WHAT" : "FAIL", exception.Message);
        }
    }

    private Action Request(List<string> words) => (words, State) switch
    {
        (["load", not "" and var name], _) => () => Load(name),
        (["play"], SlaveState.Stopped) => () => _player.SetState(PlayState.Playing),
        (["stop"], SlaveState.Playing) => () => _player.SetState(PlayState.Paused),
        (["ejct"], not SlaveState.Ejected) => () => _player.Change(list => list.Clear()),
        (["seek", var time], not SlaveState.Ejected) => () => Seek(time),
        (["quit"], _) => Quit,
        (["play" or "stop" or "ejct"] or ["seek", _], _) => throw CommandException.Usage($"{words[0]} is not valid when {State}."),
        _ => throw CommandException.Usage("The requests are load FILE, play, stop, seek TIME, ejct and quit."),
    };

    // What does not load leaves the loaded file as it is.
    private void Load(string name)
    {
        string? complaint = null;
        if (new TrackLookup(output, sentence => complaint = sentence).Find(name) is not [var track])
        {
            throw CommandException.Failed(complaint ?? $"{name} is not one song.");
        }

        track.Describe(out var fault);
        if (fault is not null)
        {
            throw CommandException.Failed($"Skipped {track.Name}: {fault}.");
        }

        _player.Change(list => list.Clear());
        _player.Change(list => list.Append([track]));
    }

    private void Seek(string text)
    {
        var time = PlayslaveSyntax.TimeOf(text) ?? throw CommandException.Usage("A time is microseconds, or seconds with s or sec.");
        if (_player.List.Current is not { CanSeek: true } track)
        {
            throw CommandException.Failed("A stream plays only onwards, with no seeking.");
        }

        if (time >= track.Length)
        {
            throw CommandException.Failed("The file ends before that time.");
        }

        _player.MoveTo(track, time);
        TellTime();
    }

    private void Quit()
    {
        TellState(SlaveState.Quitting);
        session.Quit();
    }

    private void TellState(SlaveState state)
    {
        if (state != _told && _told != SlaveState.Quitting)
        {
            Respond("STAT", _told.ToString(), state.ToString());
            _told = state;
        }
    }

    private void TellTime() => Respond("TIME", ((long)_player.Position.TotalMicroseconds).ToString(CultureInfo.InvariantCulture));
}
