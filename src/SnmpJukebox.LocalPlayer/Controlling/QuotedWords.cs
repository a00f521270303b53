using System.Text;

namespace SnmpJukebox.LocalPlayer.Controlling;

/// <summary>Words, of which one in double quotes may hold separators.</summary>
internal static class QuotedWords
{
    /// <summary>Null if a quote is not closed.</summary>
    /// <param name="hasEscapes">A backslash makes a quote or another backslash plain.</param>
    public static List<string>? Split(string text, string separators = " \t", bool hasEscapes = false)
    {
        List<string> words = [];
        StringBuilder? word = null;
        var isQuoted = false;
        for (var i = 0; i < text.Length; i++)
        {
            if (!isQuoted && separators.Contains(text[i]))
            {
                EndWord();
                continue;
            }

            word ??= new StringBuilder();
            if (hasEscapes && text.AsSpan(i) is ['\\', '"' or '\\', ..])
            {
                word.Append(text[++i]);
            }
            else if (text[i] == '"')
            {
                isQuoted = !isQuoted;
            }
            else
            {
                word.Append(text[i]);
            }
        }

        EndWord();
        return isQuoted ? null : words;

        void EndWord()
        {
            if (word is not null)
            {
                words.Add(word.ToString());
                word = null;
            }
        }
    }

    /// <summary>The first word, and all that follows it.</summary>
    public static (string First, string Others) SplitFirst(string text)
    {
        var parts = text.Split([' ', '\t'], 2, StringSplitOptions.TrimEntries);
        return (parts[0], parts.ElementAtOrDefault(1) ?? "");
    }
}
