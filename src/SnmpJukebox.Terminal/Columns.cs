using System.Globalization;
using System.Text;
using Spectre.Console;

namespace SnmpJukebox.Terminal;

/// <summary>Text by the room that it takes on a terminal, where a Chinese character is two columns wide.</summary>
internal static class Columns
{
    public static int OfTerminal => Console.WindowWidth is > 0 and var width ? width : 80;

    public static int WidthOf(string text) => Ascii.IsValid(text) ? text.Length : Measure(text);

    public static string Cut(string text, int width)
    {
        if (WidthOf(text) <= width)
        {
            return text;
        }

        var length = 0;
        while (length + StringInfo.GetNextTextElementLength(text.AsSpan(length)) is var longer && WidthOf(text[..longer]) < width)
        {
            length = longer;
        }

        return text[..length] + "…";
    }

    private static int Measure(string text) => text.GetCellWidth();
}
