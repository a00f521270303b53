namespace SnmpJukebox.Core.Library;

/// <param name="Songs">In the order of discs and tracks.</param>
internal sealed record Album(string Title, string Artist, Song[] Songs)
{
    /// <summary>A second copy of a disc, in another folder or format, is a disc of its own.</summary>
    public IEnumerable<Song[]> Discs() => IsOnePlainDisc() ? [Songs] : Split();

    private bool IsOnePlainDisc()
    {
        var place = 1;
        while (place < Songs.Length && Songs[place].Tags.Disc == Songs[0].Tags.Disc && Songs[place].Tags.Track > Songs[place - 1].Tags.Track)
        {
            place++;
        }

        return place == Songs.Length;
    }

    private IEnumerable<Song[]> Split()
    {
        foreach (var disc in Songs.GroupBy(song => song.Tags.Disc is 0 ? 1 : song.Tags.Disc))
        {
            if (!AlbumGrouping.RepeatsTrack(disc))
            {
                yield return [.. disc];
                continue;
            }

            foreach (var copy in disc.GroupBy(song => (Path.GetDirectoryName(song.File.FullPath), Path.GetExtension(song.File.Path))))
            {
                yield return [.. copy];
            }
        }
    }
}
