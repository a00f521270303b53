using Microsoft.AspNetCore.Mvc;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

internal sealed record Page<T>(int Total, int Offset, IReadOnlyList<T> Items);

internal sealed record Paging([FromQuery(Name = "offset")] int Offset = 0, [FromQuery(Name = "limit")] int Limit = 50)
{
    private const int MostItems = 200;

    /// <param name="view">Gets a row's place, from 0.</param>
    public Page<T> Of<T>(int total, Func<int, T> view) => Offset >= 0 && Limit is >= 1 and <= MostItems
        ? new(total, Offset, [.. Enumerable.Range(Offset, Math.Clamp(total - Offset, 0, Limit)).Select(view)])
        : throw ProblemException.Invalid($"The offset is from 0, and the limit from 1 to {MostItems}.");

    public Page<T> Of<TRow, T>(IReadOnlyList<TRow> rows, Func<TRow, T> view) => Of(rows.Count, place => view(rows[place]));
}
