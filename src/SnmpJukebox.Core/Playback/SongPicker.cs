namespace SnmpJukebox.Core.Playback;

/// <param name="ArtistId">0 if it is not known, and such songs need not be kept apart.</param>
internal readonly record struct Candidate(uint SongId, uint ArtistId);

/// <summary>Draws autoplay's next song by chance, and keeps a song and an artist from coming again soon.</summary>
internal sealed class SongPicker
{
    public const int MostSongsBetween = 4;

    private readonly int _songsLeft;
    private readonly Dictionary<uint, int> _songsLeftOf;
    private readonly List<Candidate> _candidates;

    private SongPicker(Candidate[] unplayed)
    {
        _songsLeft = unplayed.Length;
        _songsLeftOf = unplayed.Where(song => song.ArtistId != 0).CountBy(song => song.ArtistId).ToDictionary();
        _candidates = [.. unplayed];
    }

    /// <param name="unplayed">What is left of this round. Never empty.</param>
    /// <param name="latest">What will have played by then, the latest first.</param>
    public static uint Pick(Candidate[] unplayed, int poolSize, IEnumerable<Candidate> latest)
    {
        var recent = latest.Take(Math.Clamp(poolSize, MostSongsBetween, ZoneState.MostHistory)).ToList();
        var picker = new SongPicker(unplayed);

        // The end of one round must not come again at the start of the next.
        var recentIds = recent.Take(poolSize / 2).Select(song => song.SongId).ToHashSet();
        picker.Prefer(song => !recentIds.Contains(song.SongId));

        var artists = recent.ConvertAll(song => song.ArtistId);
        picker.BreakUpDominantArtist(artists);
        picker.KeepArtistsApart(artists);
        picker.HurryArtistsWithMostLeft();
        return picker._candidates[Random.Shared.Next(picker._candidates.Count)].SongId;
    }

    // One who has most of the songs cannot be kept apart. The others are then spread evenly, and not used up first.
    private void BreakUpDominantArtist(List<uint> latestArtists)
    {
        var (dominant, left) = _songsLeftOf.FirstOrDefault(artist => 2 * artist.Value > _songsLeft);
        if (left == 0)
        {
            return;
        }

        var run = latestArtists.TakeWhile(artist => artist == dominant).Count();
        var runsLeft = _songsLeft - left + 1;
        var isRunOver = run * runsLeft >= left + run;
        Prefer(song => (song.ArtistId != dominant) == isRunOver);
    }

    // Each by as many songs as the rest of the round leaves room for.
    private void KeepArtistsApart(List<uint> latestArtists)
    {
        foreach (var (songsSince, artist) in latestArtists.Take(MostSongsBetween).Index())
        {
            if (_songsLeftOf.TryGetValue(artist, out var left) && songsSince < Math.Max(1, ((_songsLeft + songsSince) / left) - 1))
            {
                Prefer(song => song.ArtistId != artist);
            }
        }
    }

    // Left to chance, they would be bunched up at the end of the round.
    private void HurryArtistsWithMostLeft()
    {
        if (!_songsLeftOf.Values.Any(IsShortOfRoom))
        {
            return;
        }

        var most = _candidates.Max(song => _songsLeftOf.GetValueOrDefault(song.ArtistId));
        if (IsShortOfRoom(most))
        {
            Prefer(song => _songsLeftOf.GetValueOrDefault(song.ArtistId) == most);
        }
    }

    // With two turns to spare, since others may be as short of room.
    private bool IsShortOfRoom(int songsOfArtist) => songsOfArtist > 1 && (songsOfArtist + 2) * (MostSongsBetween + 1) > _songsLeft;

    // A wish that no song meets is given up.
    private void Prefer(Predicate<Candidate> wish)
    {
        if (_candidates.Exists(wish))
        {
            _candidates.RemoveAll(song => !wish(song));
        }
    }
}
