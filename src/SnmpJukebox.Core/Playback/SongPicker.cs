using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Playback;

/// <summary>Draws autoplay's next song by chance, and keeps a song and an artist from coming again soon.</summary>
internal static class SongPicker
{
    private const int MostSongsBetween = 4;

    /// <param name="unplayed">What is left of this round. Never empty.</param>
    /// <param name="latest">What has played, the latest first.</param>
    public static uint Pick(List<ListedSong> unplayed, int poolSize, IEnumerable<ListedSong> latest)
    {
        // The end of one round must not come again at the start of the next.
        var recent = latest.Take(Math.Max(MostSongsBetween, Math.Min(poolSize / 2, ZoneState.MostHistory))).ToList();
        var recentIds = recent.Take(poolSize / 2).Select(song => song.Song.Id).ToHashSet();
        var candidates = Narrow(unplayed, song => !recentIds.Contains(song.Song.Id));

        var songsLeft = unplayed.Where(song => song.ArtistId != 0).CountBy(song => song.ArtistId).ToDictionary();
        var most = songsLeft.Values.DefaultIfEmpty(1).Max();
        var between = most == 1 ? MostSongsBetween : Math.Min(MostSongsBetween, ((unplayed.Count - 1) / (most - 1)) - 1);
        foreach (var artist in recent.Take(Math.Max(1, between)).Select(song => song.ArtistId).Where(artist => artist != 0))
        {
            candidates = Narrow(candidates, song => song.ArtistId != artist);
        }

        // Left to chance, the artists who have most songs would be bunched up at the end of the round.
        var roomNeeded = (most + 1) * (between + 1);
        if (most > 1 && roomNeeded + between >= unplayed.Count)
        {
            var mostAllowed = candidates.Max(song => songsLeft.GetValueOrDefault(song.ArtistId, 1));
            candidates = Narrow(candidates, song => songsLeft.GetValueOrDefault(song.ArtistId, 1) == mostAllowed);
        }

        return candidates[Random.Shared.Next(candidates.Count)].Song.Id;
    }

    // A wish that no song meets is given up.
    private static List<ListedSong> Narrow(List<ListedSong> songs, Predicate<ListedSong> wish) =>
        songs.FindAll(wish) is [_, ..] meeting ? meeting : songs;
}
