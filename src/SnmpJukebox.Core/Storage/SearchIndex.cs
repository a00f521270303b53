using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Searching;

namespace SnmpJukebox.Core.Storage;

/// <summary>FTS5 over each song's folded text. It records only which three-letter runs a song has, which keeps it small and quick to build.</summary>
internal sealed class SearchIndex(Database database) : ISearchIndex
{
    private const int MostRuns = 24;
    private const int PageSize = 4000;

    /// <summary>For use inside a write.</summary>
    public void Add(Song song)
    {
        var tags = song.Tags;
        database.Execute("REPLACE INTO song_text (rowid, text) VALUES (?1, ?2)", song.Id, SearchQuery.Fold($"{tags.Title} {tags.Artist} {tags.Album} {tags.Genre} {song.File.Path}"));
    }

    public IEnumerable<uint>? Candidates(IEnumerable<string> words)
    {
        // In quotes, nothing but a quote means anything to FTS5.
        var runs = words.SelectMany(word => Enumerable.Range(0, Math.Max(0, word.Length - 2)).Select(start => word.Substring(start, 3)))
            .Where(run => !run.Any(char.IsControl))
            .Distinct()
            .Take(MostRuns)
            .Select(run => $"\"{run.Replace("\"", "\"\"", StringComparison.Ordinal)}\"");
        return string.Join(" AND ", runs) is [_, ..] match ? Pages(match) : null;
    }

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
