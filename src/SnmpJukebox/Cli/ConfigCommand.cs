using System.CommandLine;
using System.Security.Cryptography;
using SnmpJukebox.Settings;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Cli;

internal sealed class ConfigCommand : Command
{
    private const string DefaultFile = "snmpjukebox.toml";

    // Letters and digits that cannot be taken for each other, and need no quoting anywhere.
    private const string SecretAlphabet = "abcdefghijkmnpqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789";

    public ConfigCommand()
        : base("config", "Check or write a settings file.")
    {
        Add(ForFile("check", "List every error in a settings file, with its line.", Check));
        Add(ForFile("init", "Write a commented settings file with fresh random credentials.", Init));
        Add(new PasswordCommand());
    }

    private static Command ForFile(string name, string description, Action<string> run)
    {
        var file = new Argument<string?>("FILE") { Arity = ArgumentArity.ZeroOrOne, Description = $"Default: {DefaultFile}." };
        var config = new Option<string>("--config") { HelpName = "FILE", Description = "The same, as serve spells it." };
        var command = new Command(name, description) { file, config };
        command.SetAction(parsed => run(Operand.Check(parsed.GetValue(file) ?? parsed.GetValue(config) ?? DefaultFile)));
        return command;
    }

    private static void Check(string path)
    {
        var settings = new ServeFlags { Config = path }.Load();
        foreach (var warning in settings.Warnings)
        {
            Console.Error.WriteLine($"snmpjukebox: warning: {SafeText.Of(warning)}");
        }

        Console.WriteLine("The settings are valid.");
        foreach (var line in SettingsSummary.LinesOf(settings))
        {
            Console.WriteLine(SafeText.Of(line));
        }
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
    }
}
