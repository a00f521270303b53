using Microsoft.Extensions.Logging;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Playlists;

namespace SnmpJukebox.Core;

/// <summary>Logs the lines of playlist files that match no song, once and not at each scan.</summary>
internal sealed class UnmatchedLog(ILogger logger)
{
    private const int MostPlaylists = 20;
    private const int MostLinesOfEach = 5;

    private Dictionary<uint, IReadOnlyList<UnmatchedLine>> _known = [];

    public void LogNews(Catalogue catalogue)
    {
        var playlists = catalogue.Groups(GroupKind.PlaylistFile);
        var withNews = playlists.Where(playlist => NewLinesOf(playlist).Any()).ToList();
        foreach (var playlist in withNews.Take(MostPlaylists))
        {
            logger.PlaylistHasUnmatched(playlist.Detail, PlaylistSongs.UnmatchedIn(playlist).Count);
            foreach (var line in NewLinesOf(playlist).Take(MostLinesOfEach))
            {
                logger.LineUnmatched(playlist.Detail, line.Text, line.Reason);
            }
        }

        if (withNews.Count > MostPlaylists)
        {
            logger.MorePlaylistsHaveUnmatched(withNews.Count - MostPlaylists);
        }

        _known = playlists.ToDictionary(playlist => playlist.Id, PlaylistSongs.UnmatchedIn);
    }

    private IEnumerable<UnmatchedLine> NewLinesOf(SongGroup playlist)
    {
        var lines = PlaylistSongs.UnmatchedIn(playlist);
        var known = _known.GetValueOrDefault(playlist.Id, []);
        return ReferenceEquals(lines, known) ? [] : lines.Except(known);
    }
}
