namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>The last segment that was received, so that a new connection does not play it and those before it again.</summary>
internal sealed class HlsBookmark
{
    private volatile HlsSegment? _last;

    public void Set(HlsSegment segment) => _last = segment;

    /// <summary>The sequence number after it, if that playlist still has it.</summary>
    public long? FindNextIn(HlsPlaylist playlist)
    {
        if (_last is not { } last)
        {
            return null;
        }

        return playlist.Segments.Any(each => each.Sequence == last.Sequence && NameOf(each) == NameOf(last)) ? last.Sequence + 1 : null;
    }

    // The folders and the query may hold a token.
    private static string NameOf(HlsSegment segment) => segment.Media.Address.Split('?')[0].Split('/')[^1];
}
