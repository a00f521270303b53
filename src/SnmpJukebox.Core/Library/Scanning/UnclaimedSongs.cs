using SnmpJukebox.Core.Library.Tags;

namespace SnmpJukebox.Core.Library.Scanning;

/// <summary>The known songs whose files a scan has not met yet. A file that turns out to be one of them takes its id.</summary>
internal sealed class UnclaimedSongs(IEnumerable<Song> songs)
{
    private readonly Dictionary<uint, Song> _songs = songs.ToDictionary(song => song.Id);
    private ILookup<Fingerprint, Song>? _byAudio;

    public IEnumerable<Song> Remaining => _songs.Values;

    public bool Contains(Song song) => _songs.ContainsKey(song.Id);

    public void Add(Song song) => (_songs[song.Id], _byAudio) = (song, null);

    public bool Claim(Song song) => _songs.Remove(song.Id);

    /// <summary>The song that was moved or renamed to here. Of several copies, the one that is most like it.</summary>
    public Song? ClaimByAudio(Song found)
    {
        _byAudio ??= _songs.Values.ToLookup(song => song.Fingerprint);
        var best = _byAudio[found.Fingerprint]
            .Where(song => _songs.ContainsKey(song.Id))
            .MaxBy(song => (song.File == found.File, song.IsPresent, song.Tags == found.Tags, song.Stamp.Modified == found.Stamp.Modified, CommonSuffixLength(song.File.Path, found.File.Path)));
        return best is not null && Claim(best) ? best : null;
    }

    /// <summary>Other audio at a song's path is that song only if it was half copied before, or has been ripped again.</summary>
    public Song? ClaimByPlace(Song former, Song found)
    {
        var isSame = IsWholeOf(former, found) || (former.Tags.Title, former.Tags.Artist) == (found.Tags.Title, found.Tags.Artist);
        return isSame && Claim(former) ? former : null;
    }

    // All songs that start with silence start alike. The title may change only if it came from the name, for want of the tags at the end.
    private static bool IsWholeOf(Song part, Song whole) => part.Fingerprint.StartsLike(whole.Fingerprint) && whole.Stamp.Size >= part.Stamp.Size
        && (part.Tags.Title == whole.Tags.Title || TagValues.Clean(Path.GetFileName(part.File.Path)).Contains(part.Tags.Title.Value, StringComparison.Ordinal));

    private static int CommonSuffixLength(string left, string right) => left.Reverse().Zip(right.Reverse()).TakeWhile(pair => pair.First == pair.Second).Count();
}
