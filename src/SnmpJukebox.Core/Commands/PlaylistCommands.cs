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
    public static uint FreeId(JukeboxState state) => (state.Playlists.LastOrDefault(playlist => playlist.Path is null)?.Id ?? 0) is < Playlist.HighestStoredId and var highest
        ? highest + 1
        : (uint)Enumerable.Range(1, Playlist.MostStored + 1).First(id => state.FindPlaylist((uint)id) is null);

    public bool Has(uint id, uint index) => _draft.Find(id, index) is not null;

    public Refusal Create(uint id, string name)
    {
        var place = State.Playlists.PlaceOf(id, playlist => playlist.Id);
        var refusal = !_draft.Actor.MayControl ? Refusal.NotAllowed
            : place >= 0 || id is 0 or > Playlist.HighestStoredId ? Refusal.PlaceNotFree
            : State.Playlists.Count(playlist => playlist.Path is null) >= Playlist.MostStored ? Refusal.Full
            : CheckName(id, name);
        _draft.State = refusal == Refusal.None ? State with { Playlists = State.Playlists.Insert(~place, new Playlist(id, name, PlayQueue.Empty)) } : State;
        return refusal == Refusal.None ? _draft.Done($"created playlist {id}") : refusal;
    }

    public Refusal Rename(uint id, string name) => Change(id, "renamed", playlist => (CheckName(id, name), playlist with { Name = name }));

    /// <summary>It is no error if it is gone already.</summary>
    public Refusal Delete(uint id) => Change(id, "deleted", _ => (Refusal.None, null)) is var refusal && refusal == Refusal.NoSuchEntry ? Refusal.None : refusal;

    public Refusal SaveQueue(uint id) => ChangeSongs(id, "saved the queue as", songs =>
        !_draft.MayReorder(_draft.Queue.Entries.Count) ? (Refusal.Full, songs)
        : (Refusal.None, songs.Arrange(_draft.Queue.Entries.Where(entry => !entry.IsAnnouncement).Select(entry => new QueueEntry(0, entry.SongId)))));

    /// <param name="index">Null for the end.</param>
    public Refusal Add(uint id, uint songId, uint? index = null) => ChangeSongs(id, $"added song {songId} to", songs =>
        index is not null && songs.Find(index.Value) is not null ? (Refusal.PlaceNotFree, songs)
        : State.Catalogue.Find(songId) is null ? (Refusal.UnknownId, songs)
        : songs.Entries.Count >= PlayQueue.MostEntries ? (Refusal.Full, songs)
        : (Refusal.None, index is null ? songs.Append(new QueueEntry(0, songId)) : songs.Put(new QueueEntry(index.Value, songId))));

    public Refusal Replace(uint id, uint index, uint songId) => ChangeSongs(id, $"put song {songId} into", songs =>
        _draft.Find(id, index) is not { } entry ? (Refusal.NoSuchEntry, songs)
        : State.Catalogue.Find(songId) is null ? (Refusal.UnknownId, songs)
        : (Refusal.None, songs.Put(entry with { SongId = songId })));

    public Refusal Remove(uint id, uint index) => ChangeSongs(id, $"removed entry {index} of", songs => (Refusal.None, songs.Remove(_draft.Find(id, index)?.Index ?? index)));

    /// <param name="position">From 1.</param>
    public Refusal Move(uint id, uint index, uint position) => ChangeSongs(id, $"moved entry {index} of", songs =>
        _draft.Find(id, index) is not { } entry ? (Refusal.NoSuchEntry, songs)
        : position == 0 || position > songs.Entries.Count ? (Refusal.NotNow, songs)
        : !_draft.MayReorder(songs.Entries.Count) ? (Refusal.Full, songs)
        : (Refusal.None, songs.Move(entry, (int)position - 1)));

    private Refusal CheckName(uint id, string name) =>
        !Playlist.IsValidName(name) ? Refusal.NotNow
        : State.Playlists.Any(other => other.Path is null && other.Id != id && other.Name.Equals(name, StringComparison.OrdinalIgnoreCase)) ? Refusal.PlaceNotFree
        : Refusal.None;

    private Refusal ChangeSongs(uint id, string verb, Func<PlayQueue, (Refusal, PlayQueue)> change) =>
        Change(id, verb, playlist => change(playlist.Songs) switch { var (refusal, songs) => (refusal, playlist with { Songs = songs }) });

    private Refusal Change(uint id, string verb, Func<Playlist, (Refusal, Playlist?)> change)
    {
        var place = State.Playlists.PlaceOf(id, playlist => playlist.Id);
        var (refusal, changed) = !_draft.Actor.MayControl ? (Refusal.NotAllowed, null)
            : place < 0 ? (Refusal.NoSuchEntry, null)
            : State.Playlists[place].Path is not null ? (Refusal.ReadOnly, null)
            : change(State.Playlists[place]);
        if (refusal != Refusal.None)
        {
            return refusal;
        }

        _draft.State = State with { Playlists = changed is null ? State.Playlists.RemoveAt(place) : State.Playlists.SetItem(place, changed) };
        return _draft.Done($"{verb} playlist {id}");
    }
}
