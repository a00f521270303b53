using System.Net.Sockets;
using System.Text;
using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.LocalPlayer.Controlling;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.LocalPlayer.Pm123;

/// <summary>PM123's remote interface, on standard input and output or on a socket.</summary>
internal static class Pm123Program
{
    public const string Name = "pm123";
    public const string Usage = "usage: pm123 [--pipe path] [-d device] [file ...]";

    public static int Run(string[] arguments)
    {
        var options = new ShortOptions([.. arguments.SelectMany(InShortForm)], flags: "", valued: "dp");
        if (options.Mistake is not null)
        {
            throw CommandException.Usage(options.Mistake, Usage);
        }

        if (options.Operands.Contains("-p"))
        {
            throw CommandException.Usage("Write --pipe before the files.", Usage);
        }

        var output = OutputChoice.WithoutDeviceFile(OutputChoice.Of(options.ValueOf('d')));

        // Both come before the output is opened, which empties its file.
        CheckFiles(options.Operands, output);
        using var socket = options.ValueOf('p') is { } path ? ControlSocket.Listen(path) : null;

        var list = new Tracklist(PlayOrder.Listed, loops: false);
        using var session = new PlayerSession(Name, output, list) { NeedsReader = socket is null };
        var lookup = new TrackLookup(output, Complain);
        var control = new Pm123Control(session.Player, lookup, Complain);
        var hasLostStream = false;
        session.Player.Failed += (track, reason) => lookup.Skip(track.Name, reason);
        session.Player.Saver.Failed += sentence =>
        {
            hasLostStream = true;
            Complain(sentence);
        };
        if (options.Operands is not [] && control.Play(options.Operands) != ResultCode.Done)
        {
            return CommandException.FailedStatus;
        }

        if (socket is null)
        {
            session.ReadInput(() => Converse(session, control, Console.OpenStandardInput(), Console.OpenStandardOutput()));
        }
        else
        {
            socket.Serve(client => Converse(session, control, client, client));
        }

        var status = session.Run(control.RewindEndedList);
        return status == 0 && hasLostStream ? CommandException.FailedStatus : status;
    }

    private static void Complain(string sentence) => PlayerSession.Complain(Name, sentence);

    private static string[] InShortForm(string argument) =>
        argument.Split('=', 2) is ["--pipe", .. var path] ? ["-p", .. path] : [argument];

    // Only the output's own file is refused here. What else is wrong is told when they are loaded.
    private static void CheckFiles(string[] names, OutputSpec output)
    {
        if (output.FilePath is null)
        {
            return;
        }

        var lookup = new TrackLookup(output, _ => { });
        foreach (var name in names.Select(name => ItemUrl.Resolve(name, Environment.CurrentDirectory)).OfType<string>())
        {
            lookup.Find(name);
        }
    }

    // A reply is written on the client's own thread, so one that does not read holds up no other.
    private static void Converse(PlayerSession session, Pm123Control control, Stream input, Stream output)
    {
        foreach (var line in InputLine.ReadAll(input))
        {
            string[] reply = [];
            session.Call(() => reply = control.Answer(line));
            try
            {
                output.Write(Encoding.UTF8.GetBytes(string.Concat(reply.Select(text => SafeText.Of(text) + "\n")) + "\n"));
            }
            catch (IOException)
            {
                // What a client sent before it left or stopped reading is still obeyed.
                output = Stream.Null;
                (input as NetworkStream)?.Socket.Shutdown(SocketShutdown.Both);
            }

            if (Pm123Control.IsQuit(line))
            {
                session.Quit();
                return;
            }
        }
    }
}
