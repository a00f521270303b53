using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Scanning;
using SnmpJukebox.Core.Library.Text;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Tests.Naming;

/// <summary>A library as the first release stored it, which is then read again folder by folder.</summary>
public sealed class UpgradeTests : IDisposable
{
    private const string Composed = "Zo\u00EB";
    private const string Decomposed = "Zoe\u0308";

    private readonly Shelf _shelf = new();

    public UpgradeTests()
    {
        Database.Open(_shelf.DatabasePath, [Schema.Steps[0]]).Dispose();
        string[] songs =
        [
            Stored(11, "new/1.mp3", "Tin", "Tin", "Jazz; Funk", 2008, "1"),
            Stored(12, "old/1.mp3", "Tin", "Tin", "Soul", 1994, "1"),
            Stored(13, "lp/1.mp3", "Ada; Bo", "Field", "Soul; Jazz", 0, "A1"),
            Stored(14, "lp/2.mp3", "Ada; Bo", "Field", "Soul", 0, "B1"),
            Stored(15, "lp/3.mp3", "Ada; Bo", "Field", "Soul", 0, "A2"),
            Stored(16, "set/CD1 - Dawn/1.mp3", Decomposed, "Set", "", 0, "1"),
            Stored(17, "set/CD2 - Dusk/1.mp3", Composed, "Set", "", 0, "1"),
        ];
        Sqlite($"""
            INSERT INTO song VALUES {string.Join(", ", songs)};
            INSERT INTO group_id VALUES
                (1, 1, 'Field' || char(10) || 'Ada; Bo'), (1, 2, 'Tin' || char(10) || 'Tin'),
                (1, 3, 'Set' || char(10) || '{Decomposed}'), (1, 4, 'Set' || char(10) || '{Composed}'),
                (2, 1, 'Tin'), (2, 2, 'Ada; Bo'), (2, 3, '{Decomposed}'), (2, 4, '{Composed}'),
                (3, 1, 'Soul'), (3, 2, 'Jazz; Funk'), (3, 3, 'Soul; Jazz');
            INSERT INTO play_count VALUES (14, 9);
            INSERT INTO playlist VALUES (1, 'Few', 1);
            INSERT INTO playlist_entry VALUES (1, 1, 16);
            """);
    }

    [Fact]
    public void Ids_HoldBeforeDuringAndAfterTheReading()
    {
        AssertIds(_shelf.Load());
        foreach (var folder in (string[])["set/CD2 - Dusk", "old", "lp", ""])
        {
            AssertIds(_shelf.Scan(within: folder));
        }

        Assert.Equal("1 Field: 13 15 14|2 Tin: 11|4 Set: 16 17|5 Tin: 12", Shelf.Describe(_shelf.Load(), GroupKind.Album));
        Assert.Equal("0\n", Sqlite("SELECT count(*) FROM song WHERE reading = 0"));
        Assert.Equal("lp/2.mp3|9\n", Sqlite("SELECT path, count FROM song JOIN play_count ON song = id"));
        Assert.Equal("set/CD1 - Dawn/1.mp3\n", Sqlite("SELECT path FROM song JOIN playlist_entry ON song = id"));
    }

    [Fact]
    public void IdOfAGenreThatHasNoHeir_FindsTheGenreThatHasItsSongs()
    {
        Assert.Equal("Soul", _shelf.Load().FindGroup(GroupKind.Genre, 3)?.Name);
        Assert.Equal("Soul", _shelf.Scan().FindGroup(GroupKind.Genre, 3)?.Name);
    }

    public void Dispose() => _shelf.Dispose();

    private static void AssertIds(Catalogue catalogue)
    {
        Assert.Equal([11u, 12, 13, 14, 15, 16, 17], catalogue.Songs.Select(row => row.Song.Id));
        Assert.Equal([2u, 5, 1, 1, 1, 4, 4], catalogue.Songs.Select(row => row.AlbumId));
        Assert.Equal(["1 Tin", "2 Ada", $"4 {Composed}", "5 Bo"], Names(GroupKind.Artist));
        Assert.Equal(["1 Soul", "2 Jazz", "4 Funk"], Names(GroupKind.Genre));

        IEnumerable<string> Names(GroupKind kind) => catalogue.Groups(kind).Select(group => $"{group.Id} {group.Name}");
    }

    private string Sqlite(string sql) => Tool.Run("sqlite3", _shelf.DatabasePath, sql).Succeeded().Output;

    // Writes the file, and gives its row: with no side, no disc from a named folder, and the text as it was tagged.
    private string Stored(int id, string path, string artist, string album, string genre, int year, string track)
    {
        _shelf.Add(path, $"TIT2={id}", $"TPE1={artist}", $"TALB={album}", $"TCON={genre}", $"TYER={year}", $"TRCK={track}");
        var song = TrialScan.OfFile(_shelf[path], LegacyText.Auto)!;
        var file = new FileInfo(_shelf[path]);
        return $"""
            ({id}, '{_shelf.Root}', '{path}', {file.Length}, {file.LastWriteTimeUtc.Ticks}, 0, {song.Fingerprint.Value}, 1, 0,
            {(int)song.Codec}, {song.Duration.Ticks}, {song.BitRate}, '{id}', '{artist}', '{album}', '{genre}', '', {year}, {track[^1]},
            0, 0, NULL, NULL, NULL, NULL)
            """;
    }
}
