using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.LocalPlayer.Auplayer;

/// <summary>The shell's patterns: *, ?, [a-z], [!a-z], and a backslash before a plain character.</summary>
internal static class Glob
{
    /// <summary>The paths that match, sorted. A leading dot is matched only by a dot.</summary>
    public static List<string> Expand(string pattern)
    {
        List<string> paths = [pattern.StartsWith('/') ? "/" : ""];
        foreach (var part in pattern.Split('/', StringSplitOptions.RemoveEmptyEntries))
        {
            paths = [.. paths.SelectMany(folder => NamesIn(folder, part).Select(name => Path.Join(folder, name)))];
        }

        return paths.FindAll(path => RawPath.FileExists(path) || Directory.Exists(path));
    }

    /// <summary>Here a star matches slashes too. The time taken is at most the product of the lengths.</summary>
    public static bool Matches(string pattern, string text)
    {
        var inPattern = 0;
        var inText = 0;
        var afterStar = -1;
        var starEnd = 0;
        while (inText < text.Length)
        {
            if (pattern.AsSpan(inPattern) is ['*', ..])
            {
                afterStar = ++inPattern;
                starEnd = inText;
            }
            else if (LengthOfMatch(pattern.AsSpan(inPattern), text[inText]) is > 0 and var length)
            {
                inPattern += length;
                inText++;
            }
            else if (afterStar >= 0)
            {
                inPattern = afterStar;
                inText = ++starEnd;
            }
            else
            {
                return false;
            }
        }

        return !pattern.AsSpan(inPattern).ContainsAnyExcept('*');
    }

    // How much of the pattern stands for this one character; 0 if it does not match.
    private static int LengthOfMatch(ReadOnlySpan<char> pattern, char character) => pattern switch
    {
        [] => 0,
        ['?', ..] => 1,
        ['\\', var plain, ..] => plain == character ? 2 : 0,
        ['[', ..] when EndOfSet(pattern) is > 0 and var end => IsInSet(pattern[1..end], character) ? end + 1 : 0,
        _ => pattern[0] == character ? 1 : 0,
    };

    // A bracket that is the set's first member does not close it.
    private static int EndOfSet(ReadOnlySpan<char> pattern)
    {
        var second = Math.Min(pattern.Length, pattern is ['[', '!' or '^', ..] ? 3 : 2);
        var found = pattern[second..].IndexOf(']');
        return found < 0 ? -1 : second + found;
    }

    private static bool IsInSet(ReadOnlySpan<char> set, char character)
    {
        var isNegated = set[0] is '!' or '^';
        var members = set[(isNegated ? 1 : 0)..];
        while (!members.IsEmpty)
        {
            var length = members is [_, '-', _, ..] ? 3 : 1;
            if (character >= members[0] && character <= members[length - 1])
            {
                return !isNegated;
            }

            members = members[length..];
        }

        return isNegated;
    }

    private static IEnumerable<string> NamesIn(string folder, string pattern)
    {
        if (!pattern.AsSpan().ContainsAny(@"*?[\"))
        {
            return [pattern];
        }

        try
        {
            return RawPath.NamesIn(folder == "" ? "." : folder)
                .Where(name => name[0] != '.' || pattern[0] == '.')
                .Where(name => Matches(pattern, name))
                .Order(StringComparer.Ordinal);
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // As in the shell, what cannot be listed matches nothing.
            return [];
        }
    }
}
