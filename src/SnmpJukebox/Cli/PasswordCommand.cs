using System.CommandLine;
using SnmpJukebox.Terminal;
using SnmpJukebox.Web.Admission;
using Spectre.Console;

namespace SnmpJukebox.Cli;

internal sealed class PasswordCommand : Command
{
    private const int ShortestPassword = 8;

    public PasswordCommand()
        : base("password", "Ask for a password, or read it from standard input, and print its hash for a web account.") => SetAction(_ => Run());

    private static void Run()
    {
        var password = Console.IsInputRedirected ? Console.ReadLine()?.TrimStart('\uFEFF') : Ask();
        Console.WriteLine(password?.Length >= ShortestPassword ? WebAccount.Hash(password) : throw CommandException.Usage($"A password has at least {ShortestPassword} characters."));
    }

    private static string Ask()
    {
        var terminal = AnsiConsole.Create(new AnsiConsoleSettings { Out = new AnsiConsoleOutput(Console.Error), Interactive = InteractionSupport.Yes });
        var password = terminal.Prompt(new TextPrompt<string>("Password:").Secret(null));
        return password == terminal.Prompt(new TextPrompt<string>("Again:").Secret(null)) ? password : throw CommandException.Failed("The two differ; try again.");
    }
}
