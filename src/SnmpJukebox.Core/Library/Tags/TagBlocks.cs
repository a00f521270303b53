using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library.Tags;

/// <summary>Gathers the fields of all of a file's tag blocks. Pictures are stepped over, not read.</summary>
internal static class TagBlocks
{
    public const int LargestBlock = 32 << 20;

    public static RawTags Read(Stream file, IEnumerable<TagBlock> blocks)
    {
        var tags = new RawTags();
        ReadWhatIsIntact(ReadContainer, file, tags);
        foreach (var block in blocks.OrderBy(block => block.Format))
        {
            using var content = new RangeStream(file, block.Pieces);
            if (content.Length <= LargestBlock)
            {
                ReadWhatIsIntact(ReaderFor(block.Format), content, tags);
            }
        }

        return tags;
    }

    private static void ReadWhatIsIntact(Action<Stream, RawTags> read, Stream content, RawTags tags)
    {
        try
        {
            read(content, tags);
        }
        catch (Exception exception) when (exception is not IOException or EndOfStreamException)
        {
            // A broken tag costs its own fields, never the song.
        }
    }

    // These two keep their tags in no block of their own.
    private static void ReadContainer(Stream file, RawTags tags)
    {
        var start = file.ReadAt(0, new byte[4]);
        if (start.SequenceEqual(AsfTags.Signature))
        {
            AsfTags.Read(file, tags);
        }
        else if (start.SequenceEqual(MatroskaTags.Signature))
        {
            MatroskaTags.Read(file, tags);
        }
    }

    private static Action<Stream, RawTags> ReaderFor(TagFormat format) => format switch
    {
        TagFormat.VorbisComment => NamedTags.ReadVorbisComment,
        TagFormat.Mp4Items => Mp4Tags.Read,
        TagFormat.Id3v2 => Id3Tags.ReadV2,
        TagFormat.Ape => NamedTags.ReadApe,
        TagFormat.RiffInfo => (block, tags) => ChunkTags.Read(block, tags, isBigEndian: false),
        TagFormat.AiffText => (block, tags) => ChunkTags.Read(block, tags, isBigEndian: true),
        _ => Id3Tags.ReadV1,
    };
}
