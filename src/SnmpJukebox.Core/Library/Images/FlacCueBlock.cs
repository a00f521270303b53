using System.Buffers.Binary;
using System.Globalization;
using System.Text;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library.Images;

/// <summary>FLAC's own block for a CUE sheet (RFC 9639, 8.7). It has the tracks' places, and no titles.</summary>
internal static class FlacCueBlock
{
    private const int BlockType = 5;
    private const int MostBlocks = 64;
    private const int HeaderSize = 4;
    private const int SampleRateOffset = 18;
    private const int TracksOffset = 396;
    private const int TrackSize = 36;
    private const int IndexSize = 12;

    /// <summary>The block as the text of a sheet, or null if the file has none.</summary>
    /// <param name="start">Where "fLaC" would stand.</param>
    public static string? Read(Stream file, long start)
    {
        var head = file.ReadAt(start, stackalloc byte[SampleRateOffset + sizeof(uint)]);
        if (!head.StartsWith("fLaC"u8) || head.Length < SampleRateOffset + sizeof(uint))
        {
            return null;
        }

        var sampleRate = (int)(BinaryPrimitives.ReadUInt32BigEndian(head[SampleRateOffset..]) >> 12);
        if (sampleRate == 0 || Find(file, start + "fLaC"u8.Length) is not { Length: > TracksOffset and <= CueSheet.LargestText } block)
        {
            return null;
        }

        var body = file.ReadAt(block.Skip(TracksOffset), new byte[block.Length]);
        return ToText(body, sampleRate);
    }

    private static ByteRange? Find(Stream file, long position)
    {
        Span<byte> header = stackalloc byte[HeaderSize];
        for (var count = 0; count < MostBlocks && file.ReadAt(position, header).Length == HeaderSize; count++)
        {
            var size = BinaryPrimitives.ReadUInt32BigEndian(header) & 0xFFFFFF;
            var body = new ByteRange(position + HeaderSize, position + HeaderSize + size);
            if ((header[0] & 0x7F) == BlockType)
            {
                return body;
            }

            var isLast = header[0] >= 0x80;
            if (isLast)
            {
                break;
            }

            position = body.End;
        }

        return null;
    }

    // The lead-out is a track with no index, which the parser leaves out.
    private static string ToText(ReadOnlySpan<byte> tracks, int sampleRate)
    {
        var text = new StringBuilder();
        while (tracks.Length >= TrackSize)
        {
            var trackStart = BinaryPrimitives.ReadUInt64BigEndian(tracks);
            var isAudio = tracks[21] < 0x80;
            var indexCount = tracks[TrackSize - 1];
            text.AppendLine(CultureInfo.InvariantCulture, $"TRACK {tracks[8]} {(isAudio ? "AUDIO" : "DATA")}");
            tracks = tracks[TrackSize..];
            for (var index = 0; index < indexCount && tracks.Length >= IndexSize; index++)
            {
                var seconds = ((double)trackStart + BinaryPrimitives.ReadUInt64BigEndian(tracks)) / sampleRate;
                text.AppendLine(CultureInfo.InvariantCulture, $"INDEX {tracks[8]} {Math.Floor(seconds / 60)}:{seconds % 60:F7}");
                tracks = tracks[IndexSize..];
            }
        }

        return text.ToString();
    }
}
