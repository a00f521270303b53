using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Tests.Scheduling;

/// <summary>Autoplay draws by chance, so these check only what holds of every draw.</summary>
public sealed class AutoplayTests : IDisposable
{
    private const string Morning = "2027-01-04 10:00+01";

    private readonly Shop _shop = new();

    private uint NextSong => _shop.Zone.Upcoming.ElementAt(1).SongId;

    [Fact]
    public void Genre_IsAllThatIsDrawnFrom()
    {
        _shop.Catalogue = Songs.List([.. Ids(1, 12).Select(id => Songs.Make(id, genre: id <= 4 ? "Jazz" : "Rock"))]);
        _shop.Start(Morning);
        _shop.Set(ZoneSetting.AutoplayGenre, _shop.Catalogue.Groups(GroupKind.Genre).Single(genre => genre.Name == "Jazz").Id);
        _shop.Set(ZoneSetting.Autoplay, (long)AutoplaySource.Genre);
        _shop.Crash();

        AssertWholeRounds(Ids(1, 4), _shop.FinishSongs(12));
    }

    [Theory]
    [InlineData(4, 12, 12, 12, 12, 12)]
    [InlineData(4, 12, 10, 9, 14, 11, 12, 8, 13)]
    [InlineData(4, 15, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3, 3)]
    [InlineData(2, 10, 10, 10)]
    [InlineData(1, 10, 10)]
    [InlineData(1, 20, 10, 10, 10)]
    public void Artists_AreKeptApartAsFarAsThePoolAllowsAlsoAcrossRounds(int songsBetween, params int[] songsOfArtists)
    {
        var played = PlayRounds(songsOfArtists);

        var artists = played.ConvertAll(ArtistOf);
        Assert.All(Enumerable.Range(0, artists.Count), place =>
            Assert.DoesNotContain(artists[place], artists.Skip(place + 1).Take(songsBetween)));
    }

    [Fact]
    public void DominantArtist_IsBrokenUpEvenlyByTheOthers()
    {
        var played = PlayRounds(40, 2, 2, 2, 2, 2);

        var runs = string.Concat(played.Select(song => ArtistOf(song) == ArtistOf(1) ? 'x' : ' ')).Split(' ');
        Assert.InRange(runs.Max(run => run.Length), 4, 5);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(1100)]
    public void WholePool_PlaysBeforeAnySongRepeatsAcrossRestarts(int size)
    {
        StartWith(Songs.Numbered(size));
        List<uint> played = [];

        while (played.Count < 2 * size)
        {
            played.AddRange(_shop.FinishSongs(Math.Max(1, size / 4)));
            _shop.Crash();
        }

        AssertWholeRounds(Ids(1, size), played);
    }

    [Fact]
    public void PoolsThatShareSongsAndTakeTurns_EachGoThroughTheirOwnRound()
    {
        _shop.Catalogue = Songs.Numbered(30);
        _shop.Start("2027-01-04 08:00+01", "slot All|from=9|until=12", "slot Few|from=12|until=17|play=playlist:Few");
        _shop.MakePlaylist(1, "Few", [.. Ids(1, 10), 1]);

        for (var day = 10; day < 25; day++)
        {
            _shop.Crash($"2027-01-{day} 10:00+01");
            _shop.FinishSongs(3);
            _shop.Crash($"2027-01-{day} 13:00+01");
            _shop.FinishSongs(4);
            _shop.Crash($"2027-01-{day} 18:00+01");
        }

        AssertWholeRounds(Ids(1, 30), PlayedFor("All"));
        AssertWholeRounds(Ids(1, 10), PlayedFor("Few"));

        List<uint> PlayedFor(string slot) => [.. _shop.Zone.History.Where(row => row.Requester == slot).Select(row => row.SongId)];
    }

    [Fact]
    public void DeletedPlaylist_LeavesNoRoundBehind()
    {
        _shop.Start(Morning, "slot Few|play=playlist:Few");
        _shop.MakePlaylist(1, "Few", 1, 2, 3, 4);
        _shop.FinishSong();
        Assert.Contains(new MusicSource(AutoplaySource.Playlist, 1), _shop.Zone.AutoplayRounds.Played.Keys);

        _shop.Do(edit => edit.Playlists.Delete(1));
        _shop.Crash();

        Assert.Equal([MusicSource.Library], _shop.Zone.AutoplayRounds.Played.Keys);
    }

    [Fact]
    public void Request_IsNextAndItsSongDoesNotFollowItself()
    {
        StartWith(Songs.Numbered(20));
        var requested = NextSong;

        _shop.Request(requested, Shop.Guest);
        _shop.FinishSongs(3);

        Assert.Equal(["autoplay", "guest", "autoplay"], _shop.Zone.History.Select(row => row.Requester));
        Assert.NotEqual(requested, _shop.Zone.History[^1].SongId);
    }

    [Fact]
    public void RequestedArtist_IsNotDrawnStraightAfter()
    {
        StartWith(ByArtists([.. Enumerable.Repeat(2, 30)]));
        var drawn = NextSong;
        var sibling = Ids(1, 60).Single(song => song != drawn && ArtistOf(song) == ArtistOf(drawn));

        _shop.Request(sibling, Shop.Guest);

        Assert.NotEqual(drawn, _shop.FinishSongs(3)[^1]);
    }

    [Fact]
    public void NextSong_StaysThroughChangesUntilItLeavesThePool()
    {
        _shop.Start(Morning, "slot Few|play=playlist:Few");
        _shop.MakePlaylist(1, "Few", [.. Ids(1, 10)]);
        var next = _shop.Zone.Upcoming.ElementAt(1);

        _shop.Do(edit => edit.Playlists.Add(1, 11));
        _shop.SetCatalogue(Songs.Numbered(21));
        Assert.Same(next, _shop.Zone.Upcoming.ElementAt(1));

        _shop.Do(edit => edit.Playlists.Remove(1, next.SongId));
        Assert.NotEqual(next.SongId, NextSong);
    }

    [Theory]
    [InlineData(AutoplayMode.Library, 20)]
    [InlineData(AutoplayMode.Playlist, 10)]
    public void ReleasedState_GoesOnWithItsRound(AutoplayMode mode, int poolSize)
    {
        // Songs 1 and 2 ended the last round. This one has had 3 and 4, and 5 is playing.
        File.WriteAllBytes(_shop.DatabasePath, []);
        Database.Open(_shop.DatabasePath, [Schema.Steps[0]]).Dispose();
        Tool.Run("sqlite3", _shop.DatabasePath, $"""
            INSERT INTO zone VALUES ('floor', 50, 0, 0, 0, 5, 2, 3, 0, 1, 1, {(int)mode}, 7, 1, 0, 60, 0);
            INSERT INTO zone VALUES ('cafe', 50, 0, 0, 0, 0, 2, 0, 0, 1, 1, 1, 0, 1, 0, 60, 0);
            INSERT INTO queue VALUES ('floor', 5, 5, 0, 'autoplay', '', 0, NULL);
            INSERT INTO history SELECT 'floor', value, value, 0, 'autoplay', 1, 1 FROM generate_series(1, 4);
            INSERT INTO history VALUES ('cafe', 9, 9, 0, 'dj', 1, 1);
            INSERT INTO playlist VALUES (7, 'Few', 10);
            INSERT INTO playlist_entry SELECT 7, value, value FROM generate_series(1, 10);
            """).Succeeded();

        _shop.Start(Morning);

        Assert.Equal(EntryOrigin.Autoplay, _shop.Zone.Queue.Playing!.Origin);
        AssertWholeRounds(Ids(1, poolSize), [3, 4, .. _shop.FinishSongs(poolSize - 2)]);
        Assert.Empty(_shop.State.Zones[1].AutoplayRounds.Played);
    }

    public void Dispose() => _shop.Dispose();

    private static List<uint> Ids(int first, int count) => [.. Enumerable.Range(first, count).Select(id => (uint)id)];

    private static Catalogue ByArtists(int[] songsOfArtists)
    {
        var artists = songsOfArtists.SelectMany((songs, artist) => Enumerable.Repeat($"Artist {artist}", songs));
        return Songs.List([.. artists.Select((artist, place) => Songs.Make((uint)place + 1, artist: artist))]);
    }

    private static void AssertWholeRounds(List<uint> pool, List<uint> played)
    {
        Assert.NotEmpty(played);
        Assert.All(played.Chunk(pool.Count), round => Assert.Equal(pool, round.Order()));
    }

    private uint ArtistOf(uint song) => _shop.Catalogue.FindListed(song)!.Value.ArtistId;

    private void StartWith(Catalogue catalogue)
    {
        _shop.Catalogue = catalogue;
        _shop.Start(Morning);
        _shop.Set(ZoneSetting.Autoplay, (long)AutoplaySource.Library);
    }

    private List<uint> PlayRounds(params int[] songsOfArtists)
    {
        StartWith(ByArtists(songsOfArtists));
        var played = _shop.FinishSongs(5 * songsOfArtists.Sum());
        AssertWholeRounds(Ids(1, songsOfArtists.Sum()), played);
        return played;
    }
}
