using System.CommandLine;
using System.Security.Cryptography;
using SnmpJukebox.Cli.Scheduling;
using SnmpJukebox.Settings;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Cli;

internal sealed class ConfigCommand : Command
{
    private const string DefaultFile = "snmpjukebox.toml";

    // Letters and digits that cannot be taken for each other, and need no quoting anywhere.
    private const string SecretAlphabet = "abcdefghijkmnpqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789";

    private static readonly Option<bool> Json = Terminal.Options.Flag("--json", "Print JSON.");

    public ConfigCommand()
        : base("config", "Check or write a settings file, or show its agenda.")
    {
        Add(ForFile("check", "List every error in a settings file, with its line.", (path, _) => Check(path)));
        Add(ForFile("init", "Write a commented settings file with fresh random credentials.", (path, _) => Init(path)));
        Add(ForFile("agenda", "Show what a settings file's slots and timers would do.", ShowAgenda, [.. AgendaOptions.All, Json]));
        Add(new PasswordCommand());
    }

    private static Command ForFile(string name, string description, Action<string, ParseResult> run, params Option[] options)
    {
        var file = new Argument<string?>("FILE") { Arity = ArgumentArity.ZeroOrOne, Description = $"Default: {DefaultFile}." };
        var config = new Option<string>("--config") { HelpName = "FILE", Description = "The same, as serve spells it." };
        var command = new Command(name, description) { file, config };
        Array.ForEach(options, command.Add);
        command.SetAction(parsed => run(Operand.Check(parsed.GetValue(file) ?? parsed.GetValue(config) ?? DefaultFile), parsed));
        return command;
    }

    private static void Check(string path)
    {
        var settings = new ServeFlags { Config = path }.Load();
        foreach (var warning in settings.Warnings.Concat(ScheduleAdvice.WarningsOf(settings, path)).Concat(NetworkAdvice.WarningsOf(settings)))
        {
            Console.Error.WriteLine($"snmpjukebox: warning: {SafeText.Of(warning)}");
        }

        Console.WriteLine("The settings are valid.");
        foreach (var line in SettingsSummary.LinesOf(settings))
        {
            Console.WriteLine(SafeText.Of(line));
        }
    }

    private static void ShowAgenda(string path, ParseResult parsed)
    {
        var options = AgendaOptions.Read(parsed);
        var settings = SettingsFile.ReadSchedule(path);
        var printer = new AgendaPrinter(settings.Schedule, [.. settings.Zones.Select(zone => zone.Names)]);
        printer.Print(options, TimeProvider.System.GetUtcNow().UtcDateTime, parsed.GetValue(Json));
    }

    private static void Init(string path)
    {
        if (Path.Exists(path))
        {
            throw CommandException.Failed($"{path} exists and has been left as it is; name another file.");
        }

        using var template = new StreamReader(typeof(ConfigCommand).Assembly.GetManifestResourceStream("template.toml")!);
        var options = new FileStreamOptions { Mode = FileMode.CreateNew, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        using var file = new StreamWriter(path, options);
        file.Write(template.ReadToEnd().Split("RANDOM").Aggregate((text, rest) => text + RandomNumberGenerator.GetString(SecretAlphabet, 24) + rest));
        Console.WriteLine(SafeText.Of($"Wrote {path}, with the credentials in it. Start with: snmpjukebox serve --config {SafeText.Quoted(path)}"));
        Console.WriteLine(SafeText.Of($"Then reach it with: snmpjukebox status --config {SafeText.Quoted(path)}"));
    }
}
