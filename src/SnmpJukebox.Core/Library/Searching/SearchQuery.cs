using AnyAscii;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Searching;

/// <summary>The numbers are the MIB's and the database's.</summary>
public enum SearchField
{
    Any = 1,
    Artist = 2,
    Album = 3,
    Title = 4,
    Genre = 5,
    Path = 6,
}

/// <summary>Words that must all occur, or with <paramref name="IsExact"/> the whole of a field. No character in them is syntax.</summary>
public sealed record SearchQuery(string Text, SearchField Field = SearchField.Any, bool IsExact = false)
{
    internal string[] Words => ComposedText.Of(Text).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>How text is spelled in the index: in ASCII and lower case, so that accents and case do not matter.</summary>
    internal static string Fold(string text) => ComposedText.Of(text).Transliterate().ToLowerInvariant();
}
