namespace SnmpJukebox.LocalPlayer.Controlling;

/// <summary>Arguments as POSIX getopt reads them: letters may be joined, and the first operand or "--" ends the options.</summary>
internal sealed class ShortOptions
{
    private readonly List<(char Letter, string Value)> _given = [];

    /// <param name="flags">The letters that stand alone.</param>
    /// <param name="valued">Those that take a value.</param>
    public ShortOptions(string[] arguments, string flags, string valued)
    {
        var rest = new Queue<string>(arguments);
        while (Mistake is null && rest.TryPeek(out var next) && next is ['-', _, ..])
        {
            if (rest.Dequeue() == "--")
            {
                break;
            }

            Mistake = ReadLetters(next[1..], rest, flags, valued);
        }

        Operands = [.. rest];
    }

    /// <summary>A sentence, if the arguments are wrong.</summary>
    public string? Mistake { get; }

    /// <summary>In their order. A flag's value is empty.</summary>
    public IReadOnlyList<(char Letter, string Value)> Given => _given;

    public string[] Operands { get; }

    public bool Has(char letter) => ValueOf(letter) is not null;

    /// <summary>The last that was given, or null.</summary>
    public string? ValueOf(char letter) => _given.FindLast(option => option.Letter == letter).Value;

    private string? ReadLetters(string letters, Queue<string> rest, string flags, string valued)
    {
        foreach (var (index, letter) in letters.Index())
        {
            if (flags.Contains(letter))
            {
                _given.Add((letter, ""));
                continue;
            }

            if (!valued.Contains(letter))
            {
                return letters[0] == '-' ? $"There is no option -{letters.Split('=')[0]}." : $"There is no option -{letter}.";
            }

            var value = letters[(index + 1)..];
            if (value == "" && !rest.TryDequeue(out value))
            {
                return $"The option -{letter} needs a value.";
            }

            _given.Add((letter, value));
            break;
        }

        return null;
    }
}
