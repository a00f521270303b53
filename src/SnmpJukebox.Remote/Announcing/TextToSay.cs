using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote.Announcing;

/// <summary>Finds the text of `say` in its operands or on standard input, and refuses what no agent would take.</summary>
internal static class TextToSay
{
    private const int MostCharacters = 1000;

    public static string Read(ParseResult parsed, string[] operands)
    {
        var afterDashes = parsed.Tokens.SkipWhile(token => token.Type != TokenType.DoubleDash).Skip(1).Count();
        if (operands is ["-"] && afterDashes == 0)
        {
            using var input = Console.OpenStandardInput();
            return Checked(TextInput.Read(input, "The text"));
        }

        if (operands.SkipLast(afterDashes).FirstOrDefault(LooksLikeOption) is { } misspelt)
        {
            throw CommandException.Usage($"There is no option {misspelt.Split('=')[0]}; --help lists them. To say it, put -- before the text.");
        }

        return operands.All(operand => operand == "")
            ? throw CommandException.Usage("An argument is empty, so there is nothing to say.")
            : Checked(string.Join(' ', operands));
    }

    // "-5" and "-- disk full --" are text, but a misspelt option must not be read out, and its value even less.
    private static bool LooksLikeOption(string operand)
    {
        var name = operand.Split('=')[0];
        return name.StartsWith('-') && name.TrimStart('-') is [var first, ..] && char.IsLetter(first) && !name.Any(char.IsWhiteSpace);
    }

    private static string Checked(string typed)
    {
        var text = typed.Trim();
        if (text.EnumerateRunes().Contains(Rune.ReplacementChar))
        {
            throw CommandException.Usage("The text is not UTF-8; convert it first, with iconv for instance.");
        }

        var length = text.EnumerateRunes().Count();
        if (length > MostCharacters)
        {
            throw CommandException.Usage($"A text has at most {MostCharacters} characters, and this has {length}.");
        }

        return text == "" ? throw CommandException.Usage("There is nothing to say: the text is empty.") : text;
    }
}
