using System.Buffers.Binary;
using System.Text;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Containers;

/// <summary>Finds where the music starts and ends in an MP4 file, from iTunes' tag or from the edit list.</summary>
internal static class Mp4Trim
{
    /// <summary>Null if the file does not say, or has several audio tracks, several edits, or fragments.</summary>
    public static Trim? Read(Source source)
    {
        var stream = source.Stream;
        var movie = Mp4Format.Find(stream, source.Content, "moov").FirstOrDefault();
        var tracks = Mp4Format.Find(stream, movie, "trak").Where(track => IsSound(stream, track)).ToList();
        if (tracks is not [var sound] || Mp4Format.Find(stream, movie, "mvex").Any())
        {
            return null;
        }

        if (ReadClock(stream, sound, "mdia", "mdhd") is not { } media)
        {
            return null;
        }

        // Some writers give a duration that leaves out what the edit list does, so the samples' own durations are added up.
        media = media with { Duration = SumDurations(stream, sound) ?? media.Duration };
        var edit = ReadEdit(stream, movie, sound, media);
        var gap = ReadItunesGap(source);
        if (gap is null || !gap.Fits(media.Duration))
        {
            return edit;
        }

        // An edit list that knows of another delay was written after the tag, by whatever encoded the audio anew.
        var tagged = new Trim(media.ToTime(gap.Delay), media.ToTime(gap.Length));
        return edit is null || edit.Start == TimeSpan.Zero || edit.Start == tagged.Start ? tagged : edit;
    }

    private static ReadOnlySpan<byte> ReadBox(Stream stream, ByteRange parent, int mostBytes, params string[] path) =>
        stream.ReadAt(Mp4Format.Find(stream, parent, path).FirstOrDefault(), new byte[mostBytes]);

    private static bool IsSound(Stream stream, ByteRange track) => ReadBox(stream, track, 12, "mdia", "hdlr").EndsWith("soun"u8);

    private static Clock? ReadClock(Stream stream, ByteRange parent, params string[] path)
    {
        var header = ReadBox(stream, parent, 32, path);
        var clock = header switch
        {
            [0, ..] when header.Length >= 20 =>
                new Clock(BinaryPrimitives.ReadInt32BigEndian(header[12..]), BinaryPrimitives.ReadUInt32BigEndian(header[16..])),
            [1, ..] when header.Length == 32 =>
                new Clock(BinaryPrimitives.ReadInt32BigEndian(header[20..]), BinaryPrimitives.ReadInt64BigEndian(header[24..])),
            _ => null,
        };
        return clock is { Rate: > 0, Duration: >= 0 and < 1L << 38 } ? clock : null;
    }

    // The table has runs of one duration. Null if they are many.
    private static long? SumDurations(Stream stream, ByteRange track)
    {
        const int MostBytes = 1024;
        var table = ReadBox(stream, track, MostBytes, "mdia", "minf", "stbl", "stts");
        if (table.Length is < 16 or MostBytes)
        {
            return null;
        }

        double sum = 0;
        for (var run = table[8..]; run.Length >= 8; run = run[8..])
        {
            sum += (double)BinaryPrimitives.ReadUInt32BigEndian(run) * BinaryPrimitives.ReadUInt32BigEndian(run[4..]);
        }

        return sum < 1L << 38 ? (long)sum : null;
    }

    private static Trim? ReadEdit(Stream stream, ByteRange movie, ByteRange track, Clock media)
    {
        var list = ReadBox(stream, track, 28, "edts", "elst");
        var hasOneEdit = list is [0, _, _, _, 0, 0, 0, 1, ..] and { Length: >= 20 } or [1, _, _, _, 0, 0, 0, 1, ..] and { Length: 28 };
        if (!hasOneEdit || ReadClock(stream, movie, "mvhd") is not { } clock)
        {
            return null;
        }

        var version = list[0];
        var duration = version == 0 ? BinaryPrimitives.ReadUInt32BigEndian(list[8..]) : BinaryPrimitives.ReadInt64BigEndian(list[8..]);
        var start = version == 0 ? BinaryPrimitives.ReadInt32BigEndian(list[12..]) : BinaryPrimitives.ReadInt64BigEndian(list[16..]);
        if (duration <= 0 || start < 0 || start >= media.Duration)
        {
            return null;
        }

        // The edit is rounded to the movie's clock, often to milliseconds. If it reaches the track's end, that is the exact one.
        var step = (double)media.Rate / clock.Rate;
        var rest = media.Duration - start;
        var length = (duration + 1.0) * step > rest ? rest : (long)Math.Round(duration * step);
        return new Trim(media.ToTime(start), media.ToTime(length));
    }

    private static ItunesGap? ReadItunesGap(Source source)
    {
        const int VersionSize = 4;
        const int DataHeaderSize = 8;
        var stream = source.Stream;
        return source.Tags
            .Where(tags => tags.Format == TagFormat.Mp4Items)
            .SelectMany(tags => Mp4Format.Find(stream, tags.Pieces[0], "----"))
            .Where(item => ReadText(item, "name", VersionSize).Equals(ItunesGap.TagName, StringComparison.OrdinalIgnoreCase))
            .Select(item => ItunesGap.Parse(ReadText(item, "data", DataHeaderSize)))
            .FirstOrDefault();

        string ReadText(ByteRange item, string box, int skipped)
        {
            var body = ReadBox(stream, item, 128, box);
            return Encoding.Latin1.GetString(body[Math.Min(skipped, body.Length)..]);
        }
    }

    private sealed record Clock(int Rate, long Duration)
    {
        public TimeSpan ToTime(long ticks) => FrameTime.ToTime(ticks, Rate);
    }
}
