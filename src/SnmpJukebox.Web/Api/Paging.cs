using Microsoft.AspNetCore.Mvc;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

internal sealed record Page<T>(int Total, int Offset, IReadOnlyList<T> Items);

internal sealed record Paging([FromQuery(Name = "offset")] int Offset = 0, [FromQuery(Name = "limit")] int Limit = 50)
{
    private const int MostItems = 200;

    /// <param name="view">Gets a row's place, from 0.</param>
    public Page<T> Of<T>(int total, Func<int, T> view)
    {
        if (Offset < 0 || Limit is < 1 or > MostItems)
        {
            throw ProblemException.Invalid($"The offset is from 0, and the limit from 1 to {MostItems}.");
        }

        var count = Math.Clamp(total - Offset, 0, Limit);
        var items = Enumerable.Range(Offset, count).Select(view);
        return new Page<T>(total, Offset, [.. items]);
    }

    public Page<T> Of<TRow, T>(IReadOnlyList<TRow> rows, Func<TRow, T> view) => Of(rows.Count, place => view(rows[place]));
}
