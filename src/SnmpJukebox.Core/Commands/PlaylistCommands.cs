using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Commands;

/// <summary>Stored playlists, which all zones share.</summary>
public sealed class PlaylistCommands
{
    private readonly Draft _draft;

    internal PlaylistCommands(Draft draft) => _draft = draft;

    private JukeboxState State => _draft.State;

    /// <summary>The id above all that are in use, or failing that a free one.</summary>
    public static uint FreeId(JukeboxState state)
    {
        var highest = state.Playlists.LastOrDefault(playlist => playlist.IsStored)?.Id ?? 0;
        if (highest < Playlist.HighestStoredId)
        {
            return highest + 1;
        }

        return (uint)Enumerable.Range(1, Playlist.MostStored + 1).First(id => state.FindPlaylist((uint)id) is null);
    }

    public bool Has(uint id, uint index) => _draft.Find(id, index) is not null;

    public Refusal Create(uint id, string name) => _draft.Run(Operation.EditPlaylist, () =>
    {
        if (id is 0 or > Playlist.HighestStoredId || State.FindPlaylist(id) is not null)
        {
            return Refusal.PlaceNotFree;
        }

        if (State.Playlists.Count(playlist => playlist.IsStored) >= Playlist.MostStored)
        {
            return Refusal.Full;
        }

        return StoreNamed(new Playlist(id, name, PlayQueue.Empty), "created");
    });

    public Refusal Rename(uint id, string name) => Edit(id, playlist => StoreNamed(playlist with { Name = name }, "renamed"));

    /// <summary>It is no error if it is gone already.</summary>
    public Refusal Delete(uint id)
    {
        var refusal = Edit(id, playlist =>
        {
            _draft.State = State with { Playlists = State.Playlists.RemoveAt(PlaceOf(id)) };
            return _draft.Done($"deleted playlist {id}");
        });
        return refusal == Refusal.NoSuchEntry ? Refusal.None : refusal;
    }

    public Refusal SaveQueue(uint id) => Edit(id, playlist =>
    {
        if (!_draft.MayReorder(_draft.Queue.Entries.Count))
        {
            return Refusal.Full;
        }

        var songs = _draft.Queue.Entries
            .Where(entry => !entry.IsAnnouncement)
            .Select(entry => new QueueEntry(0, entry.SongId));
        return Store(playlist with { Songs = playlist.Songs.Arrange(songs) }, "saved the queue as");
    });

    /// <param name="index">Null for the end.</param>
    public Refusal Add(uint id, uint songId, uint? index = null) => Edit(id, playlist =>
    {
        var songs = playlist.Songs;
        if (index is not null && songs.Find(index.Value) is not null)
        {
            return Refusal.PlaceNotFree;
        }

        if (!State.Catalogue.Contains(songId))
        {
            return Refusal.UnknownId;
        }

        if (songs.IsFull)
        {
            return Refusal.Full;
        }

        var entry = new QueueEntry(index ?? 0, songId);
        return Store(playlist with { Songs = index is null ? songs.Append(entry) : songs.Put(entry) }, $"added song {songId} to");
    });

    public Refusal Replace(uint id, uint index, uint songId) => Edit(id, playlist =>
    {
        if (_draft.Find(id, index) is not { } entry)
        {
            return Refusal.NoSuchEntry;
        }

        if (!State.Catalogue.Contains(songId))
        {
            return Refusal.UnknownId;
        }

        return Store(playlist with { Songs = playlist.Songs.Put(entry with { SongId = songId }) }, $"put song {songId} into");
    });

    public Refusal Remove(uint id, uint index) => Edit(id, playlist =>
    {
        var indexNow = _draft.Find(id, index)?.Index ?? index;
        return Store(playlist with { Songs = playlist.Songs.Remove(indexNow) }, $"removed entry {index} of");
    });

    /// <param name="position">From 1.</param>
    public Refusal Move(uint id, uint index, uint position) => Edit(id, playlist =>
    {
        var songs = playlist.Songs;
        if (_draft.Find(id, index) is not { } entry)
        {
            return Refusal.NoSuchEntry;
        }

        if (!songs.HasPosition(position))
        {
            return Refusal.NotNow;
        }

        if (!_draft.MayReorder(songs.Entries.Count))
        {
            return Refusal.Full;
        }

        return Store(playlist with { Songs = songs.Move(entry, (int)position - 1) }, $"moved entry {index} of");
    });

    /// <summary>Puts the songs at the end: all of them, or none.</summary>
    internal Refusal AddAll(uint id, IEnumerable<Song> songs) => Edit(id, playlist => StoreWith(playlist, songs, "to"));

    /// <summary>Puts the songs in place of those that it has.</summary>
    internal Refusal ReplaceAll(uint id, IEnumerable<Song> songs) =>
        Edit(id, playlist => StoreWith(playlist with { Songs = playlist.Songs.Arrange([]) }, songs, "in place of those of"));

    /// <param name="where">For the log.</param>
    private Refusal StoreWith(Playlist playlist, IEnumerable<Song> songs, string where)
    {
        var entries = songs.Take(PlayQueue.MostEntries + 1).Select(song => new QueueEntry(0, song.Id)).ToList();
        if (entries.Count == 0)
        {
            return Refusal.UnknownId;
        }

        if (playlist.Songs.Entries.Count + entries.Count > PlayQueue.MostEntries)
        {
            return Refusal.Full;
        }

        var what = entries is [var only] ? $"song {only.SongId}" : $"{entries.Count} songs";
        return Store(playlist with { Songs = playlist.Songs.Append(entries) }, $"added {what} {where}");
    }

    private Refusal Edit(uint id, Func<Playlist, Refusal> edit) => _draft.Run(Operation.EditPlaylist, () =>
    {
        if (State.FindPlaylist(id) is not { } playlist)
        {
            return Refusal.NoSuchEntry;
        }

        return playlist.IsStored ? edit(playlist) : Refusal.ReadOnly;
    });

    private Refusal StoreNamed(Playlist playlist, string verb)
    {
        if (!Playlist.IsValidName(playlist.Name))
        {
            return Refusal.NotNow;
        }

        var others = State.Playlists.Where(other => other.IsStored && other.Id != playlist.Id);
        if (others.Any(other => other.Name.Equals(playlist.Name, StringComparison.OrdinalIgnoreCase)))
        {
            return Refusal.PlaceNotFree;
        }

        return Store(playlist, verb);
    }

    private Refusal Store(Playlist playlist, string verb)
    {
        _draft.State = State with { Playlists = State.Playlists.Put(playlist, each => each.Id) };
        return _draft.Done($"{verb} playlist {playlist.Id}");
    }

    private int PlaceOf(uint id) => State.Playlists.PlaceOf(id, playlist => playlist.Id);
}
