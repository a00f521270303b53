using System.CommandLine;
using SnmpJukebox.LocalPlayer.Audioplay;
using SnmpJukebox.LocalPlayer.Auplayer;
using SnmpJukebox.LocalPlayer.Controlling;
using SnmpJukebox.LocalPlayer.Playslave;
using SnmpJukebox.LocalPlayer.Pm123;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Cli;

/// <summary>
/// Stands in for another player, as `snmpjukebox as NAME` or through a link of that name. The player's arguments must not meet
/// our parser, so <see cref="TryRun"/> comes before it, and the command itself only gives help and refuses other names.
/// </summary>
internal sealed class AsCommand : Command
{
    private const string Names = "audioplay, auplayer, playslave or pm123";

    public AsCommand()
        : base("as", "Stand in for another player.")
    {
        var name = new Argument<string>("NAME") { Description = $"{Names}. A link of that name to this program does the same." };
        Add(name);
        Add(new Argument<string[]>("ARGS") { Description = "That player's own arguments; -? lists them." });
        SetAction(int (parsed) =>
            throw CommandException.Usage($"There is no player {Operand.Check(parsed.GetRequiredValue(name))}; name {Names}."));
    }

    /// <summary>The exit status, or null if no player is asked for.</summary>
    public static int? TryRun(string[] arguments)
    {
        if (CalledAs() is var link && IsPlayer(link))
        {
            return Run(link, arguments);
        }

        return arguments is ["as", var name, .. var rest] && IsPlayer(name) ? Run(name, rest) : null;
    }

    // Constants, so that no other command loads the players.
    private static bool IsPlayer(string name) =>
        name is AudioplayProgram.Name or AuplayerProgram.Name or PlayslaveProgram.Name or Pm123Program.Name;

    // .NET tells only where a link leads. Linux still knows the name that was used.
    private static string CalledAs()
    {
        const string CommandLine = "/proc/self/cmdline";
        return OperatingSystem.IsLinux() && File.Exists(CommandLine)
            ? Path.GetFileName(File.ReadAllText(CommandLine).Split('\0')[0])
            : Path.GetFileNameWithoutExtension(Environment.ProcessPath ?? "");
    }

    private static int Run(string name, string[] arguments)
    {
        (string Usage, Func<string[], int> Run) player = name switch
        {
            AudioplayProgram.Name => (AudioplayProgram.Usage, AudioplayProgram.Run),
            AuplayerProgram.Name => (AuplayerProgram.Usage, AuplayerProgram.Run),
            PlayslaveProgram.Name => (PlayslaveProgram.Usage, PlayslaveProgram.Run),
            _ => (Pm123Program.Usage, Pm123Program.Run),
        };
        if (arguments.TakeWhile(argument => argument != "--").Any(argument => argument is "-?" or "--help"))
        {
            Console.WriteLine(player.Usage);
            return 0;
        }

        try
        {
            return player.Run(arguments);
        }
        catch (Exception exception) when (exception is CommandException or IOException or UnauthorizedAccessException)
        {
            foreach (var sentence in (exception as CommandException)?.Sentences ?? [exception.Message])
            {
                PlayerSession.Complain(name, sentence);
            }

            return (exception as CommandException)?.ExitStatus ?? CommandException.FailedStatus;
        }
    }
}
