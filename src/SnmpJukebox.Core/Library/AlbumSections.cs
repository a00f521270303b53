using System.Text.RegularExpressions;

namespace SnmpJukebox.Core.Library;

/// <summary>Cuts the songs that one folder has of an album title into sections in which no place is taken twice.</summary>
internal static partial class AlbumSections
{
    private static readonly Func<Song, object>[] Distinctions = [song => song.Tags.Shared.ReleaseId, FormatOf, song => song.Tags.Year];

    /// <param name="songs">In order of place, as each section is.</param>
    public static IEnumerable<Song[]> Of(Song[] songs)
    {
        var depth = MostInOnePlace(songs);
        if (depth == 1)
        {
            return [songs];
        }

        foreach (var distinction in Distinctions)
        {
            // More kinds than songs in a place are no copies: a compilation has a year for each track.
            Song[][] kinds = [.. songs.GroupBy(distinction).Select(kind => kind.ToArray())];
            if (kinds.Length <= depth && kinds.All(kind => MostInOnePlace(kind) < depth))
            {
                return kinds.SelectMany(Of);
            }
        }

        if (songs.Any(song => song.Tags.Track == 0 && song.Tags.Shared.Side == 0))
        {
            return [songs];
        }

        Song[] byName = [.. songs.OrderBy(song => NaturalOrderOf(song.File.Path), StringComparer.Ordinal)];
        var runs = RisingRuns(byName);
        return runs.Count <= depth ? runs : Dealt(byName);
    }

    public static string FormatOf(Song song) => $"{song.Codec}{Path.GetExtension(song.File.Path).ToLowerInvariant()}";

    /// <summary>A key by which "CD2" comes before "CD10".</summary>
    public static string NaturalOrderOf(string path) => Digits().Replace(path, digits => digits.Value.PadLeft(8, '0'));

    private static int MostInOnePlace(Song[] songs) => songs.CountBy(AlbumPlace.ClaimOf).Max(place => place.Value);

    // Files named "1-01", "1-02", "2-01", or the tracks of one image after another's.
    private static List<Song[]> RisingRuns(Song[] songs)
    {
        List<Song[]> runs = [];
        var start = 0;
        for (var end = 1; end <= songs.Length; end++)
        {
            if (end == songs.Length || AlbumPlace.Of(songs[end]).CompareTo(AlbumPlace.Of(songs[end - 1])) <= 0)
            {
                runs.Add(songs[start..end]);
                start = end;
            }
        }

        return runs;
    }

    // The names tell nothing, so the first song of each place goes to one section, the second to the next.
    private static IEnumerable<Song[]> Dealt(Song[] songs) => songs
        .GroupBy(AlbumPlace.Of)
        .OrderBy(place => place.Key)
        .SelectMany(place => place.Index())
        .GroupBy(turn => turn.Index, turn => turn.Item)
        .Select(section => section.ToArray());

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
