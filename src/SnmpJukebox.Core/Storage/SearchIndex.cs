using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Searching;

namespace SnmpJukebox.Core.Storage;

/// <summary>FTS5 over each song's folded text. It records only which three-letter runs a song has, which keeps it small and quick to build.</summary>
internal sealed class SearchIndex(Database database) : ISearchIndex
{
    private const int MostRuns = 24;
    private const int PageSize = 4000;

    /// <summary>For use inside a write. The spaces at the end make every letter the start of a run.</summary>
    public void Add(Song song)
    {
        var tags = song.Tags;
        var people = $"{tags.Artist} {tags.Shared.ArtistMembers} {tags.AlbumArtist} {tags.Composer}";
        var text = SearchQuery.Fold($"{tags.Title} {people} {tags.Album} {tags.Genre} {song.File.Path}  ");
        database.ExecuteRow("REPLACE INTO song_text (rowid, text) VALUES (?1, ?2)", song.Id, text);
    }

    public IEnumerable<uint>? Candidates(IEnumerable<string> words)
    {
        var runs = words.SelectMany(word => Enumerable.Range(0, Math.Max(0, word.Length - 2)).Select(start => word.Substring(start, 3)))
            .Where(run => !run.Any(char.IsControl))
            .Distinct()
            .Take(MostRuns)
            .Select(Quoted);
        return string.Join(" AND ", runs) is [_, ..] match ? Pages(match) : words.Where(word => word.Length < 3 && !word.Any(char.IsControl)).MaxBy(word => word.Length) is [_, ..] start ? StartingWith(start) : null;
    }

    // In quotes, nothing but a quote means anything to FTS5.
    private static string Quoted(string run) => $"\"{run.Replace("\"", "\"\"", StringComparison.Ordinal)}\"";

    // Letters that begin many runs are common, and looking through the songs soon finds enough of them.
    private IEnumerable<uint>? StartingWith(string letters) =>
        database.Query("SELECT term FROM song_run WHERE term >= ?1 AND term < ?2 LIMIT ?3", row => row.Text(0), letters, letters + '\uFFFF', MostRuns) switch
        {
            [] => [],
            { Count: < MostRuns } runs => Pages(string.Join(" OR ", runs.Select(Quoted))),
            _ => null,
        };

    private IEnumerable<uint> Pages(string match)
    {
        for (List<uint>? page = null; page is null or { Count: PageSize };)
        {
            page = database.Query("SELECT rowid FROM song_text WHERE song_text MATCH ?1 AND rowid > ?2 ORDER BY rowid LIMIT ?3", row => row.UInt32(0), match, page?[^1] ?? 0, PageSize);
            foreach (var id in page)
            {
                yield return id;
            }
        }
    }
}
