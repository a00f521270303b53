namespace SnmpJukebox.Core.Host;

internal static class InterfaceChanges
{
    /// <summary>Puts a sample in order of index, and gives each interface its <see cref="HostInterface.LastChange"/>.</summary>
    /// <param name="previous">Null at the first sample.</param>
    public static HostInterface[] Stamp(IEnumerable<HostInterface> sample, IReadOnlyList<HostInterface>? previous, long now)
    {
        // An interface that is renamed while it is read can turn up twice.
        var ordered = sample.DistinctBy(each => each.Index).OrderBy(each => each.Index);
        if (previous is null)
        {
            return [.. ordered];
        }

        var before = previous.ToDictionary(each => each.Index);
        return [.. ordered.Select(each => each with { LastChange = LastChangeOf(each) })];

        long LastChangeOf(HostInterface current) =>
            before.TryGetValue(current.Index, out var old) && old.IsUp == current.IsUp ? old.LastChange : now;
    }
}
