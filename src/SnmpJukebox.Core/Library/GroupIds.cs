namespace SnmpJukebox.Core.Library;

internal sealed record GroupId(GroupKind Kind, string Key, uint Id);

/// <summary>Gives each album, artist, genre and playlist file a number once and for good. Case does not matter in a key.</summary>
internal sealed class GroupIds
{
    private readonly Dictionary<GroupKind, Dictionary<string, uint>> _ids =
        Enum.GetValues<GroupKind>().ToDictionary(kind => kind, kind => new Dictionary<string, uint>(kind == GroupKind.PlaylistFile ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase));

    public GroupIds(IEnumerable<GroupId> stored)
    {
        foreach (var (kind, key, id) in stored)
        {
            _ids[kind][key] = id;
        }
    }

    /// <summary>Given out and not stored yet.</summary>
    public List<GroupId> Unsaved { get; } = [];

    public uint Of(GroupKind kind, string key)
    {
        var ids = _ids[kind];
        if (!ids.TryGetValue(key, out var id))
        {
            ids[key] = id = (uint)ids.Count + 1;
            Unsaved.Add(new GroupId(kind, key, id));
        }

        return id;
    }
}
