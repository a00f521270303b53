using System.CommandLine;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Cli;

internal sealed class MibsCommand : Command
{
    private const string ResourcePrefix = "mibs/";

    private readonly Argument<string> _folder = new("DIR") { Description = "Made if it is missing." };

    public MibsCommand()
        : base("mibs", "Write the MIB files into a folder.")
    {
        Add(_folder);
        SetAction(parsed => Run(Operand.Check(parsed.GetRequiredValue(_folder))));
    }

    private static void Run(string folder)
    {
        var program = typeof(MibsCommand).Assembly;
        try
        {
            Directory.CreateDirectory(Path.Join(Path.GetFullPath(folder), "base"));
            foreach (var name in program.GetManifestResourceNames().Where(name => name.StartsWith(ResourcePrefix, StringComparison.Ordinal)))
            {
                using var file = File.Create(Path.Join(folder, name[ResourcePrefix.Length..]));
                program.GetManifestResourceStream(name)?.CopyTo(file);
            }
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw CommandException.Failed($"The folder \"{folder}\" cannot be written ({exception.Message.TrimEnd('.')}); name another.");
        }

        var search = SafeText.Quoted($"+{folder}{Path.PathSeparator}{Path.Join(folder, "base")}");
        Console.WriteLine(SafeText.Of($"Wrote the MIB files. Give net-snmp's tools: -M {search} -m ALL"));
    }
}
