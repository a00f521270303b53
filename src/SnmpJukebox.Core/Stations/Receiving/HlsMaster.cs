using System.Globalization;

namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>Chooses among the variants and renditions of an HLS master playlist.</summary>
internal static class HlsMaster
{
    private const string VariantTag = "#EXT-X-STREAM-INF";
    private const string RenditionTag = "#EXT-X-MEDIA";
    private const int MostVariants = 256;

    // 320 kbit/s and its container.
    private const long AmpleBandwidth = 400_000;

    private static readonly string[] VideoCodecs = ["avc", "hvc", "hev", "av01", "vp0", "dvh", "mp4v"];
    private static readonly string[] SurroundCodecs = ["ac-3", "ec-3", "ac-4"];

    public static bool Is(string[] lines) => lines.Any(line => HlsTags.NameOf(line) is VariantTag or RenditionTag);

    /// <summary>The addresses of media playlists, the best first: audio alone, at the highest rate that is not wasteful.</summary>
    /// <exception cref="StreamException">There are none.</exception>
    public static string[] ChoicesOf(string[] lines)
    {
        var renditions = lines
            .Where(line => HlsTags.NameOf(line) == RenditionTag)
            .Take(MostVariants)
            .Select(line => HlsTags.AttributesOf(HlsTags.ValueOf(line)))
            .Where(rendition => rendition.GetValueOrDefault("TYPE") == "AUDIO")
            .OrderByDescending(rendition => rendition.GetValueOrDefault("DEFAULT") == "YES")
            .ToList();
        var choices = VariantsOf(lines, renditions)
            .Take(MostVariants)
            .OrderBy(variant => variant.IsSurround)
            .ThenBy(variant => variant.HasVideo)
            .ThenBy(variant => variant.Bandwidth > AmpleBandwidth)
            .ThenBy(variant => variant.HasVideo || variant.Bandwidth > AmpleBandwidth ? variant.Bandwidth : -variant.Bandwidth)
            .Select(variant => variant.Address)
            .Concat(renditions.Select(rendition => rendition.GetValueOrDefault("URI")).OfType<string>())
            .Distinct()
            .Take(ReceivingLimits.ListEntries)
            .ToArray();
        return choices.Length > 0 ? choices : throw new StreamException("the HLS playlist names no audio");
    }

    private static IEnumerable<Variant> VariantsOf(string[] lines, List<Dictionary<string, string>> renditions)
    {
        Dictionary<string, string>? attributes = null;
        foreach (var line in lines)
        {
            if (HlsTags.NameOf(line) == VariantTag)
            {
                attributes = HlsTags.AttributesOf(HlsTags.ValueOf(line));
            }
            else if (attributes is not null && !line.StartsWith('#'))
            {
                yield return VariantOf(line, attributes, renditions);
                attributes = null;
            }
        }
    }

    private static Variant VariantOf(string address, Dictionary<string, string> attributes, List<Dictionary<string, string>> renditions)
    {
        var codecs = attributes.GetValueOrDefault("CODECS", "");
        var isSurround = SurroundCodecs.Any(codecs.Contains);
        var bandwidth = uint.TryParse(attributes.GetValueOrDefault("BANDWIDTH"), CultureInfo.InvariantCulture, out var given) ? given : 0;

        // A rendition with no address of its own is carried in the variant.
        var rendition = renditions.Find(each => each.GetValueOrDefault("GROUP-ID", "") == attributes.GetValueOrDefault("AUDIO"));
        if (rendition?.GetValueOrDefault("URI") is { } audio)
        {
            return new Variant(audio, bandwidth, HasVideo: false, isSurround);
        }

        return new Variant(address, bandwidth, attributes.ContainsKey("RESOLUTION") || VideoCodecs.Any(codecs.Contains), isSurround);
    }

    private sealed record Variant(string Address, long Bandwidth, bool HasVideo, bool IsSurround);
}
