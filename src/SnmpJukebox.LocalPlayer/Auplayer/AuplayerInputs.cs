using Microsoft.Win32.SafeHandles;
using SnmpJukebox.LocalPlayer.Controlling;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.LocalPlayer.Auplayer;

/// <summary>Where auplayer's flags say that its lists and its commands come from.</summary>
internal static class AuplayerInputs
{
    private const int MostLines = 1_000_000;

    /// <summary>The lines of -F, -f or -g.</summary>
    public static IEnumerable<string> LinesOf(char letter, string value)
    {
        using var list = letter == 'F' ? OpenDescriptor(value) : Open(value);
        foreach (var (index, line) in InputLine.ReadAll(list).Index())
        {
            var refusal = index < MostLines ? line.Refusal : $"It has more than {MostLines} lines.";
            yield return refusal is null ? line.Text : throw CommandException.Failed($"The list -{letter} {value} is refused. {refusal}");
        }
    }

    /// <summary>The opening is left for later, since that of a FIFO waits for a writer.</summary>
    public static Func<Stream> Commands(ShortOptions options)
    {
        var (letter, value) = options.Given.LastOrDefault(option => option.Letter is 'i' or 'I');
        if (letter == 'I')
        {
            var stream = OpenDescriptor(value);
            return () => stream;
        }

        if (letter == 'i')
        {
            return value == "-" || File.Exists(value) ? () => Open(value) : throw CommandException.Failed($"There is no file {value}.");
        }

        if (!options.Given.Any(option => option is ('f' or 'g', "-") or ('F', "0")))
        {
            return Console.OpenStandardInput;
        }

        return options.Has('p')
            ? throw CommandException.Usage("Standard input carries the list, so -p needs -i or -I for its commands.")
            : OpenTerminal;
    }

    private static Stream Open(string path) => path switch
    {
        "" => throw CommandException.Usage("An argument is empty."),
        "-" => Console.OpenStandardInput(),
        _ => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite, bufferSize: 0),
    };

    private static FileStream OpenDescriptor(string text)
    {
        var descriptor = (int)Numbers.Whole(text, 0, int.MaxValue, "A file descriptor");
        return Shell.IsInherited(descriptor)
            ? new FileStream(new SafeFileHandle(descriptor, ownsHandle: false), FileAccess.Read, bufferSize: 0)
            : throw CommandException.Failed($"The file descriptor {descriptor} is not open.");
    }

    private static Stream OpenTerminal()
    {
        try
        {
            return Open("/dev/tty");
        }
        catch (IOException)
        {
            // With no terminal, as under cron, the list just plays.
            return Stream.Null;
        }
    }
}
