namespace SnmpJukebox.Controllers.Qsonix;

/// <summary>A part of a list. An empty list has one page.</summary>
internal readonly record struct Page(int Number, int Size, int TotalRows)
{
    /// <summary>A larger size is taken as this.</summary>
    public const int MostRows = 1000;

    public int TotalPages => Math.Max(1, (TotalRows + Size - 1) / Size);

    /// <summary>The places of its rows in the list.</summary>
    public IEnumerable<int> Places => Enumerable.Range(First, Math.Min(Size, TotalRows - First));

    private int First => (Number - 1) * Size;

    /// <summary>A number beyond either end gives the page at that end.</summary>
    public static Page Nearest(int number, int size, int totalRows)
    {
        var page = new Page(number, Math.Min(size, MostRows), totalRows);
        return page with { Number = Math.Clamp(number, 1, page.TotalPages) };
    }
}
