using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library;

internal sealed record GroupId(GroupKind Kind, string Key, uint Id);

/// <summary>
/// Gives each album, artist, genre and playlist file a number once and for good.
/// Case and Unicode form do not matter in a key, unless it is a path.
/// </summary>
internal sealed class GroupIds
{
    private readonly Dictionary<GroupKind, Dictionary<string, uint>> _ids = Enum.GetValues<GroupKind>().ToDictionary(
        kind => kind,
        kind => new Dictionary<string, uint>(kind == GroupKind.PlaylistFile ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase));

    private readonly Dictionary<GroupKind, uint> _lastIds = [];

    // Stored under a second spelling of a name that has an id.
    private readonly List<GroupId> _doubles = [];

    public GroupIds(IEnumerable<GroupId> stored)
    {
        Albums = new AlbumIds(this);
        List<GroupId> respelled = [];
        foreach (var row in stored)
        {
            _lastIds[row.Kind] = Math.Max(row.Id, _lastIds.GetValueOrDefault(row.Kind));
            var key = row.Kind == GroupKind.PlaylistFile ? row.Key : ComposedText.Of(row.Key);
            if (key != row.Key)
            {
                respelled.Add(row with { Key = key });
            }
            else if (row.Kind != GroupKind.Album || !Albums.TryLoad(row))
            {
                _ids[row.Kind][key] = row.Id;
            }
        }

        // Of two spellings, the composed one keeps its id.
        foreach (var row in respelled.OrderBy(row => row.Id))
        {
            if (!_ids[row.Kind].TryAdd(row.Key, row.Id))
            {
                _doubles.Add(row);
            }
        }
    }

    public AlbumIds Albums { get; }

    /// <summary>Given out or changed, and not stored yet.</summary>
    public List<GroupId> Unsaved { get; } = [];

    public IEnumerable<GroupId> All(GroupKind kind) =>
        _ids[kind].Select(pair => new GroupId(kind, pair.Key, pair.Value)).Concat(_doubles.Where(row => row.Kind == kind));

    public bool Has(GroupKind kind, string key) => _ids[kind].ContainsKey(key);

    public uint Of(GroupKind kind, string key)
    {
        if (!_ids[kind].TryGetValue(key, out var id))
        {
            id = Next(kind);
            Set(kind, key, id);
        }

        return id;
    }

    /// <summary>Moves the id of one key, if it has one, to another.</summary>
    public void PassOn(GroupKind kind, string key, string heir)
    {
        if (_ids[kind].Remove(key, out var id))
        {
            Set(kind, heir, id);
        }
    }

    /// <summary>The key's id, which it then has no more, or else a new one. The caller stores it under another key.</summary>
    public uint Take(GroupKind kind, string key) => _ids[kind].Remove(key, out var id) ? id : Next(kind);

    private uint Next(GroupKind kind)
    {
        _lastIds[kind] = _lastIds.GetValueOrDefault(kind) + 1;
        return _lastIds[kind];
    }

    private void Set(GroupKind kind, string key, uint id)
    {
        _ids[kind][key] = id;
        Unsaved.Add(new GroupId(kind, key, id));
    }
}
