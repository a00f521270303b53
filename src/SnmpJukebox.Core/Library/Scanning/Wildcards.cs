namespace SnmpJukebox.Core.Library.Scanning;

/// <summary>A shell's wildcards for one name: *, ?, [a-z], [!a-z], and \ before a character that stands for itself.</summary>
internal static class Wildcards
{
    /// <summary>It goes back only to the last star, so no pattern can make it slow.</summary>
    public static bool Match(ReadOnlySpan<char> pattern, ReadOnlySpan<char> name)
    {
        var inPattern = 0;
        var inName = 0;
        var afterStar = -1;
        var starEnd = 0;
        while (inName < name.Length)
        {
            if (pattern[inPattern..] is ['*', ..])
            {
                afterStar = ++inPattern;
                starEnd = inName;
            }
            else if (MatchOne(pattern[inPattern..], name[inName], out var length))
            {
                var takesPair = pattern[inPattern] is '?' or '[' && name[inName..] is [>= '\uD800' and <= '\uDBFF', _, ..];
                inPattern += length;
                inName += takesPair ? 2 : 1;
            }
            else if (afterStar >= 0)
            {
                inPattern = afterStar;
                inName = ++starEnd;
            }
            else
            {
                return false;
            }
        }

        return !pattern[inPattern..].ContainsAnyExcept('*');
    }

    private static bool MatchOne(ReadOnlySpan<char> pattern, char character, out int length)
    {
        length = 1;
        switch (pattern)
        {
            case []:
                return false;
            case ['?', ..]:
                return true;
            case ['\\', var escaped, ..]:
                length = 2;
                return escaped == character;
            case ['[', ..] when EndOfSet(pattern) is > 0 and var end:
                length = end + 1;
                return pattern[1] is '!' or '^' ? !IsInSet(pattern[2..end], character) : IsInSet(pattern[1..end], character);
            default:
                return pattern[0] == character;
        }
    }

    // A set has at least one member, which may be "]".
    private static int EndOfSet(ReadOnlySpan<char> pattern)
    {
        var afterFirst = pattern is [_, '!' or '^', ..] ? 3 : 2;
        var end = afterFirst < pattern.Length ? pattern[afterFirst..].IndexOf(']') : -1;
        return end < 0 ? -1 : afterFirst + end;
    }

    private static bool IsInSet(ReadOnlySpan<char> set, char character)
    {
        while (!set.IsEmpty)
        {
            var isRange = set is [_, '-', _, ..];
            if (isRange ? char.IsBetween(character, set[0], set[2]) && set[0] <= set[2] : set[0] == character)
            {
                return true;
            }

            set = set[(isRange ? 3 : 1)..];
        }

        return false;
    }
}
