using System.Collections.ObjectModel;

namespace SnmpJukebox.Core.Library.Playlists;

/// <summary>A line of a playlist file that gives no song.</summary>
/// <param name="Text">Fit to show: it has no password.</param>
/// <param name="Reason">A clause.</param>
internal sealed record UnmatchedLine(string Text, string Reason);

/// <summary>The songs of a playlist file's group, which also know what the file names in vain.</summary>
internal sealed class PlaylistSongs(Song[] songs, UnmatchedLine[] unmatched) : ReadOnlyCollection<Song>(songs)
{
    private readonly UnmatchedLine[] _unmatched = unmatched;

    public static IReadOnlyList<UnmatchedLine> UnmatchedIn(SongGroup? playlist) => (playlist?.Songs as PlaylistSongs)?._unmatched ?? [];

    /// <summary>0 for a stored playlist.</summary>
    public static int CountUnmatched(Catalogue catalogue, uint playlistId) =>
        UnmatchedIn(catalogue.FindGroup(GroupKind.PlaylistFile, playlistId)).Count;
}
