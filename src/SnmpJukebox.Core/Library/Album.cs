namespace SnmpJukebox.Core.Library;

/// <param name="Songs">In the order in which they play.</param>
internal sealed record Album(string Title, string Artist, Song[] Songs)
{
    /// <summary>Where track numbers start again in another folder or image, that is a disc of its own.</summary>
    public IEnumerable<Song[]> Discs() => IsOnePlainDisc() ? [Songs] : Split();

    private bool IsOnePlainDisc() => Songs[0].Tags.Disc == Songs[^1].Tags.Disc && AlbumPlace.Rise(Songs);

    private IEnumerable<Song[]> Split()
    {
        foreach (var disc in Songs.GroupBy(song => song.Tags.Disc is 0 ? 1 : song.Tags.Disc))
        {
            if (!AlbumPlace.Repeat(disc))
            {
                yield return [.. disc];
                continue;
            }

            foreach (var copy in disc.GroupBy(song => (Path.GetDirectoryName(song.File.FullPath), song.Part?.ImageId)))
            {
                yield return [.. copy];
            }
        }
    }
}
