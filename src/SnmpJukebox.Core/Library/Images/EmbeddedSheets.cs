using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library.Tags;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Images;

/// <summary>Finds a CUE sheet inside a music file.</summary>
internal static class EmbeddedSheets
{
    /// <summary>A sheet in a tag has titles, so it goes before FLAC's own block.</summary>
    public static string? Read(AudioFile file, Codec codec, LegacyText legacyText) =>
        InTags(file, legacyText) ?? (codec == Codec.Flac ? FlacCueBlock.Read(file.Stream, EndOfLeadingTags(file)) : null);

    private static string? InTags(AudioFile file, LegacyText legacyText)
    {
        foreach (var block in file.Tags.Where(block => block.Format is TagFormat.VorbisComment or TagFormat.Ape))
        {
            using var content = new RangeStream(file.Stream, block.Pieces);
            foreach (var (name, value) in NamedItems.In(content, block.Format))
            {
                if (name.Equals("cuesheet", StringComparison.OrdinalIgnoreCase) && value.Length is > 0 and <= CueSheet.LargestText)
                {
                    var bytes = content.ReadAt(value, new byte[value.Length]).ToArray();
                    return string.Join('\n', UnicodeText.Lines(bytes, legacyText));
                }
            }
        }

        return null;
    }

    private static long EndOfLeadingTags(AudioFile file)
    {
        long end = 0;
        foreach (var block in file.Tags)
        {
            if (block is { Format: TagFormat.Id3v2, Pieces: [var tag] } && tag.Start == end)
            {
                end = tag.End;
            }
        }

        return end;
    }
}
