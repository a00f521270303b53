namespace SnmpJukebox.Core.Library;

/// <summary>The artists or the genres of a catalogue. A song that names several is listed under each.</summary>
internal sealed class NamedGroups
{
    private readonly GroupKind _kind;
    private readonly OrderedDictionary<string, Entry> _byName = new(StringComparer.OrdinalIgnoreCase);
    private readonly Dictionary<string, Entry[]> _byList = [];
    private readonly List<(string Text, Entry[] Entries)> _splitTexts = [];
    private readonly Entry?[] _firstEntries;

    /// <param name="songs">In the order in which they are to play.</param>
    public NamedGroups(GroupKind kind, List<Song> songs, GroupIds ids)
    {
        _kind = kind;
        _firstEntries = new Entry?[songs.Count];
        Gather(songs);
        PassOnIds(ids);
        foreach (var entry in _byName.Values)
        {
            entry.Id = ids.Of(kind, entry.Name);
        }
    }

    public IEnumerable<SongGroup> Groups =>
        _byName.Values.Select(entry => new SongGroup(entry.Id, entry.Name, entry.Songs.ToArray()) { SortName = entry.SortName });

    /// <summary>The id of the first name of the song at this place, or 0.</summary>
    public uint FirstIdAt(int place) => _firstEntries[place]?.Id ?? 0;

    /// <summary>For each id whose name has been split or respelled, the id of the group that holds its songs.</summary>
    public Dictionary<uint, uint> Successors(GroupIds ids)
    {
        Dictionary<uint, uint> successors = [];
        foreach (var (_, key, id) in ids.All(_kind))
        {
            if (NameList.Split(key) is [var first, ..] && _byName.TryGetValue(first, out var entry) && entry.Id != id)
            {
                successors[id] = entry.Id;
            }
        }

        return successors;
    }

    // Neighbours mostly share their tags, so names are looked up only where those change.
    private void Gather(List<Song> songs)
    {
        SharedTags? tags = null;
        Entry[] entries = [];
        for (var place = 0; place < songs.Count; place++)
        {
            var song = songs[place];
            if (!ReferenceEquals(song.Tags.Shared, tags))
            {
                tags = song.Tags.Shared;
                entries = _kind == GroupKind.Artist ? ArtistsOf(tags) : EntriesOf(tags.Genre.Value, tags.Genre.Value);
            }

            foreach (var entry in entries)
            {
                entry.Songs.Add(song);
                _firstEntries[place] ??= entry;
            }
        }
    }

    private Entry[] ArtistsOf(SharedTags tags)
    {
        var entries = EntriesOf(tags.Artists, tags.Artist.Value);
        var sortNames = NameList.Split(tags.ArtistSort);
        if (sortNames.Length != entries.Length)
        {
            return entries;
        }

        for (var place = 0; place < entries.Length; place++)
        {
            if (entries[place].SortName == "")
            {
                entries[place].SortName = sortNames[place];
            }
        }

        return entries;
    }

    private Entry[] EntriesOf(string list, string taggedText)
    {
        if (_byList.TryGetValue(list, out var entries))
        {
            return entries;
        }

        entries = Array.ConvertAll(NameList.Split(list), EntryOf);
        _byList[list] = entries;
        if (entries is not [var only] || only.Name != taggedText)
        {
            _splitTexts.Add((taggedText, entries));
        }

        return entries;
    }

    private Entry EntryOf(string name)
    {
        if (!_byName.TryGetValue(name, out var entry))
        {
            entry = new Entry(name);
            _byName[name] = entry;
        }

        return entry;
    }

    // A library may have been stored with "Jazz; Funk" as one name. The first of them that has no id yet gets that one's.
    // Every text's first name has its turn before any second name, so that "Soul; Jazz" does not take Jazz from "Jazz; Funk".
    private void PassOnIds(GroupIds ids)
    {
        var heirs = _splitTexts
            .Where(split => !_byName.ContainsKey(split.Text) && ids.Has(_kind, split.Text))
            .SelectMany(split => split.Entries.Select((entry, rank) => (split.Text, entry.Name, Rank: rank)))
            .OrderBy(heir => heir.Rank);
        foreach (var (text, name, _) in heirs)
        {
            if (!ids.Has(_kind, name))
            {
                ids.PassOn(_kind, text, name);
            }
        }
    }

    private sealed class Entry(string name)
    {
        public string Name => name;

        public List<Song> Songs { get; } = [];

        public string SortName { get; set; } = "";

        public uint Id { get; set; }
    }
}
