using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Controllers.Qsonix;

/// <summary>A list whose rows are spelled only when a page wants them.</summary>
/// <param name="NameAt">What the row at a place is filed under.</param>
internal sealed record Listing(int Count, Func<int, string> NameAt, Func<int, object[]> RowAt)
{
    public static Listing Empty { get; } = new(0, _ => "", _ => []);

    public static Listing Of<T>(IReadOnlyList<T> items, Func<T, string> name, Func<T, object[]> row) =>
        new(items.Count, place => name(items[place]), place => row(items[place]));

    /// <summary>Answers the rest of a command: a page's number or a letter, a size, and the user's data.</summary>
    /// <param name="parent">What the list belongs to, if anything.</param>
    public string Answer(Command command, params object[] parent)
    {
        var wanted = command.Keyword();
        var size = Math.Min(command.Number(least: 1), Page.MostRows);
        var userData = command.UserData();
        var number = wanted is [>= 'A' and <= 'Z' and var letter]
            ? (PlaceOf(letter) / size) + 1
            : Command.NumberOf(wanted, 0, int.MaxValue);
        var page = Page.Nearest(number, size, Count);
        return Reply.Of([command.Verb, .. parent, page.Number, page.TotalPages, Count, userData], page.Places.Select(RowAt));
    }

    // The first row with that initial, or else the first with a later one, or else the end.
    private int PlaceOf(char letter)
    {
        var firstLater = Count;
        for (var place = 0; place < Count; place++)
        {
            var initial = new TagText(NameAt(place)).Ascii is [var first, ..] ? char.ToUpperInvariant(first) : ' ';
            if (initial == letter)
            {
                return place;
            }

            if (initial > letter)
            {
                firstLater = Math.Min(firstLater, place);
            }
        }

        return firstLater;
    }
}
