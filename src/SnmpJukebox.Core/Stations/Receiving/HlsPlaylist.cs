using System.Globalization;

namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>A file that an HLS playlist names, or with a length, a stretch of it.</summary>
internal sealed record HlsResource(string Address, long Offset = 0, int? Length = null);

/// <param name="Map">What a decoder must read before this segment.</param>
internal sealed record HlsSegment(long Sequence, HlsResource Media, HlsResource? Map, string Title, bool IsAfterBreak)
{
    /// <summary>Null if the playlist gives none that makes sense.</summary>
    public double? Seconds { get; init; }
}

/// <summary>An HLS media playlist (RFC 8216).</summary>
internal sealed class HlsPlaylist
{
    private const string TargetTag = "#EXT-X-TARGETDURATION";
    private const int MostSegments = 50_000;
    private const double LongestTargetSeconds = 30;

    private readonly List<HlsSegment> _segments = [];

    // What the tags so far say of the next segment.
    private HlsResource? _map;
    private string? _range;
    private string _title = "";
    private double? _seconds;
    private bool _isAfterBreak;

    public IReadOnlyList<HlsSegment> Segments => _segments;

    public long FirstSequence { get; private set; }

    /// <summary>That of the segment which is to be added next.</summary>
    public long EndSequence => FirstSequence + _segments.Count;

    public TimeSpan TargetDuration { get; private set; } = TimeSpan.FromSeconds(6);

    public bool HasEnded { get; private set; }

    public static bool Is(string[] lines) => lines.Any(line => HlsTags.NameOf(line) is TargetTag or "#EXT-X-MEDIA-SEQUENCE");

    /// <exception cref="StreamException">It is encrypted, damaged or too long.</exception>
    public static HlsPlaylist Parse(string[] lines)
    {
        var playlist = new HlsPlaylist();
        foreach (var line in lines)
        {
            if (line.StartsWith('#'))
            {
                playlist.ReadTag(HlsTags.NameOf(line), HlsTags.ValueOf(line));
            }
            else
            {
                playlist.AddSegment(line);
            }
        }

        return playlist;
    }

    private static StreamException Damaged() => new("the HLS playlist is damaged");

    private static long NumberOf(string text) =>
        long.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number < long.MaxValue / 2 ? number : throw Damaged();

    /// <param name="range">LENGTH or LENGTH@OFFSET.</param>
    private static HlsResource ResourceOf(string address, string? range, long defaultOffset)
    {
        if (range is null)
        {
            return new HlsResource(address);
        }

        var parts = range.Split('@', 2);
        var length = NumberOf(parts[0]);
        if (length is 0 or > ReceivingLimits.SegmentBytes)
        {
            throw Damaged();
        }

        return new HlsResource(address, parts.Length == 2 ? NumberOf(parts[1]) : defaultOffset, (int)length);
    }

    private static double? SecondsOf(string text) =>
        double.TryParse(text, CultureInfo.InvariantCulture, out var seconds) && seconds > 0 ? seconds : null;

    // Some stations write title="...",artist="...", and some encoders write "no desc" for none.
    private static string TitleOf(string text)
    {
        var fields = HlsTags.AttributesOf(text);
        if (!fields.TryGetValue("title", out var title))
        {
            return text == "no desc" ? "" : text;
        }

        return fields.GetValueOrDefault("artist", "") is { Length: > 0 } artist ? $"{artist} - {title}" : title;
    }

    private void ReadTag(string name, string value)
    {
        switch (name)
        {
            case TargetTag when double.TryParse(value, CultureInfo.InvariantCulture, out var seconds) && double.IsFinite(seconds):
                TargetDuration = TimeSpan.FromSeconds(Math.Clamp(seconds, 1, LongestTargetSeconds));
                break;
            case "#EXT-X-MEDIA-SEQUENCE" when _segments.Count == 0:
                FirstSequence = NumberOf(value);
                break;
            case "#EXTINF":
                _seconds = SecondsOf(value.Split(',', 2)[0]);
                _title = value.Split(',', 2) is [_, var title] ? TitleOf(title.Trim()) : "";
                break;
            case "#EXT-X-BYTERANGE":
                _range = value;
                break;
            case "#EXT-X-DISCONTINUITY":
                _isAfterBreak = true;
                break;
            case "#EXT-X-MAP":
                var map = HlsTags.AttributesOf(value);
                _map = ResourceOf(map.GetValueOrDefault("URI") ?? throw Damaged(), map.GetValueOrDefault("BYTERANGE"), defaultOffset: 0);
                break;
            case "#EXT-X-KEY" when HlsTags.AttributesOf(value).GetValueOrDefault("METHOD") != "NONE":
                throw new StreamException("it is encrypted HLS, which does not play");
            case "#EXT-X-ENDLIST":
                HasEnded = true;
                break;
        }
    }

    private void AddSegment(string address)
    {
        if (_segments.Count == MostSegments)
        {
            throw new StreamException($"the HLS playlist has more than {MostSegments} segments");
        }

        var endOfLast = _segments is [.., { Media: var last }] ? last.Offset + (last.Length ?? 0) : 0;
        _segments.Add(new HlsSegment(EndSequence, ResourceOf(address, _range, endOfLast), _map, _title, _isAfterBreak) { Seconds = _seconds });
        _seconds = null;
        _range = null;
        _title = "";
        _isAfterBreak = false;
    }
}
