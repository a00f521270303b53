using System.Collections.Immutable;

namespace SnmpJukebox.Core.Playback;

/// <summary>The songs that have had their turn. Each pool has its own round, since pools may share songs and take turns.</summary>
/// <param name="Played">The ids of each pool's songs, rising.</param>
internal sealed record AutoplayRounds(ImmutableDictionary<MusicSource, ImmutableArray<uint>> Played)
{
    public static AutoplayRounds None { get; } = new([]);

    public ImmutableArray<uint> PlayedOf(MusicSource pool) => Played.GetValueOrDefault(pool, []);

    public AutoplayRounds With(MusicSource pool, uint songId)
    {
        var played = PlayedOf(pool);
        var place = played.BinarySearch(songId);
        return place >= 0 ? this : new(Played.SetItem(pool, played.Insert(~place, songId)));
    }

    public AutoplayRounds Without(MusicSource pool) => new(Played.Remove(pool));

    /// <summary>A playlist file keeps its round, since its share may only be away.</summary>
    public AutoplayRounds WithoutDeletedPlaylists(JukeboxState state) => new(Played.RemoveRange(Played.Keys.Where(pool =>
        pool is { Source: AutoplaySource.Playlist, Id: <= Playlist.HighestStoredId } && state.FindPlaylist(pool.Id) is null)));
}
