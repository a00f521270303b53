using System.Buffers.Binary;
using System.Collections.Concurrent;
using System.Text;
using Microsoft.Extensions.Time.Testing;
using SnmpJukebox.Audio.Decoders.Arriving;
using SnmpJukebox.Audio.Decoders.Ffmpeg;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Tests;

public class ArrivingTests
{
    private const int Second = 2 * Sound.Rate;
    private const string Mp3 = "-f mp3 -write_xing 0 -id3v2_version 0";
    private const string Adts = "-f adts";
    private const string Latm = "-c:a aac -f latm";
    private const string Transport = "-c:a aac -f mpegts";
    private const string Vorbis = "-c:a libvorbis -page_duration 200000 -f ogg";
    private const string Opus = "-c:a libopus -page_duration 200000 -f ogg";
    private const string OggFlac = "-c:a flac -page_duration 200000 -f ogg";
    private const string Fragments = "-c:a aac -f mp4 -frag_duration 300000 -movflags empty_moov+default_base_moof+skip_trailer";
    private const string Dash = Fragments + "+dash";

    private static readonly short[] Music = Sound.Tones(3, 0.3, [440, 1234]);
    private static readonly ConcurrentDictionary<string, byte[]> Encodings = [];

    public static TheoryData<string> Formats { get; } =
        [Mp3, "-f mp2", Adts, Latm, Transport, "-f mpegts", Vorbis, Opus, OggFlac, "-f flac", Fragments, "-f wav", "-c:a pcm_s24be -f au"];

    [Theory]
    [MemberData(nameof(Formats))]
    [InlineData("-f mp3")]
    public void WholeStream_GivesWhatFfmpegDoes(string format)
    {
        using var folder = new TempFolder();
        var expected = Media.DecodeWithFfmpeg(folder.Write("stream", Encoded(format)));

        Decoded.AssertClose(expected, Arrived.From(Encoded(format)).Samples, tolerance: 3);
    }

    [Theory]
    [MemberData(nameof(Formats))]
    public void StreamThatFailsHalfway_HasSoundedAndItsFailureComesOutUnchanged(string format)
    {
        var bytes = Encoded(format);
        var arrived = new Arrived();

        var failure = Assert.Throws<IOException>(() => arrived.Read(new TestStream(bytes) { IsSeekable = false, BadOffset = bytes.Length * 2 / 3 }));

        Assert.Equal("bad sector", failure.Message);
        Assert.InRange(arrived.Samples.Length, Second / 2, 3 * Second);
    }

    [Theory]
    [InlineData(Mp3)]
    [InlineData("-f mp2")]
    [InlineData(Adts)]
    [InlineData(Latm)]
    [InlineData(Transport)]
    public void StartInMidFrame_Plays(string format)
    {
        var samples = Arrived.From(Encoded(format)[1001..]).Samples;

        Assert.InRange(samples.Length, 2 * Second, 3.1 * Second);
        Assert.Equal(0.3, Sound.Level(samples.AsSpan(Second / 2, Second), 440), 0.02);
    }

    [Theory]
    [InlineData(Mp3)]
    [InlineData(Adts)]
    public void TagsBetweenSegments_CostNoSample(string format)
    {
        var segment = Encoded(format);
        var tag = Id3.V2(4, ("PRIV", segment[..3000]));

        Sound.AssertSame(Arrived.From([.. segment, .. segment]).Samples, Arrived.From([.. tag, .. segment, .. tag, .. segment]).Samples);
    }

    [Theory]
    [InlineData(Transport, " -output_ts_offset 8")]
    [InlineData(Transport, " -output_ts_offset 95441")]
    [InlineData(Transport, " -mpegts_start_pid 300")]
    [InlineData(Fragments, " -ar 48000")]
    public void SenderThatStartsAgain_PlaysOnWithNoSilence(string format, string change)
    {
        var samples = Arrived.From([.. Encoded(format), .. Encoded(format + change), .. Encoded(format)]).Samples;

        Assert.InRange(samples.Length, 8.5 * Second, 9.6 * Second);
        Assert.Equal(0.3, Sound.Level(samples.AsSpan(^(2 * Second)..^Second), 440), 0.02);
    }

    [Theory]
    [InlineData(Fragments)]
    [InlineData(Dash)]
    public void FragmentsWhoseTimeStepsBack_AllPlay(string format)
    {
        var bytes = Encoded(format);
        var headerStart = bytes.AsSpan().IndexOf("moov"u8) - 4;
        var headerEnd = headerStart + BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(headerStart));

        Assert.Equal(2 * Arrived.From(bytes).Samples.Length, Arrived.From([.. bytes, .. bytes[headerEnd..]]).Samples.Length);
    }

    [Fact]
    public void LongFragmentedStream_IsCutIntoPartsAndKeepsItsLength()
    {
        var bytes = Encoded(Fragments);
        var parts = new Mp4Fragments(new Lookahead(new MemoryStream(bytes)), longestPart: bytes.Length / 3);
        List<int> lengths = [];

        while (parts.MoveNext())
        {
            List<byte> part = [];
            while (parts.Read() is { IsEmpty: false } more)
            {
                part.AddRange(more);
            }

            lengths.Add(Arrived.From([.. part]).Samples.Length);
        }

        Assert.Equal(3, lengths.Count);
        Assert.Equal(Arrived.From(bytes).Samples.Length, lengths.Sum());
    }

    [Fact]
    public void ChainedOgg_ChangesCodecFormatAndTitleAtEachLink()
    {
        byte[][] links =
        [
            Encoded(Vorbis + " -metadata artist=Björk -metadata title=Jóga"),
            Encoded(Opus + " -ac 1 -metadata title=News"),
            Encoded(OggFlac + " -ar 22050 -metadata ARTIST=A -metadata TITLE=B"),
            Encoded(Vorbis),
        ];

        var arrived = Arrived.From([.. links.SelectMany(link => link)]);

        Assert.Equal(["Björk - Jóga", "44100/2", "News", "48000/1", "A - B", "22050/2", "", "44100/2"], arrived.Events);
        Sound.AssertSame([.. links.SelectMany(link => Arrived.From(link).Samples)], arrived.Samples);
    }

    [Theory]
    [InlineData(Vorbis, Sound.Rate)]
    [InlineData(Opus, 48_000)]
    [InlineData(OggFlac, Sound.Rate)]
    public void OggJoinedInMidLink_PlaysFromThereWithNoSilence(string format, int rate)
    {
        var bytes = Encoded(format);
        var pages = PageStarts(bytes);

        var samples = Arrived.From([.. bytes[..pages[2]], .. bytes[pages[pages.Count / 2]..]]).Samples;

        Assert.InRange(samples.Length / 2.0 / rate, 1.2, 2);
        Assert.Equal(0.3, Sound.Level(samples.AsSpan(rate / 10 * 2, rate), 440, rate: rate), 0.03);
    }

    [Fact]
    public void OggLinkCutShort_IsFollowedByTheNext()
    {
        var link = Encoded(OggFlac);

        var samples = Arrived.From([.. link[..(link.Length / 2)], .. link]).Samples;

        Sound.AssertSame(Music.AsSpan(0, Second), samples.AsSpan(0, Second));
        Sound.AssertSame(Music, samples.AsSpan(^Music.Length));
    }

    [Theory]
    [InlineData(0u)]
    [InlineData(0x7FFFF000u)]
    [InlineData(uint.MaxValue)]
    public void WavOfUnknownLength_PlaysToTheEnd(uint claimed)
    {
        var bytes = Media.Wav(Music);
        BinaryPrimitives.WriteUInt32LittleEndian(bytes.AsSpan(40), claimed);

        Sound.AssertSame(Music, Arrived.From(bytes).Samples);
    }

    [Theory]
    [InlineData("\uFEFF\r\n<!DOCTYPE html><p>Gone</p>", "it sends a web page in place of audio")]
    [InlineData("{\"error\": 1}", "it sends JSON in place of audio")]
    [InlineData("#EXTM3U\nlive.mp3", "it sends a playlist in place of audio")]
    [InlineData("Server is full", "it sends text in place of audio")]
    [InlineData("\0\u0001\u0002", "it is not audio in a format that plays")]
    [InlineData("wvpk", "it is in a format that plays only from a file")]
    [InlineData("", "it holds no audio")]
    public void WhatIsNotAudio_IsRefusedWithoutReadingItAll(string text, string reason)
    {
        using var stream = new TestStream(Encoding.UTF8.GetBytes(string.Concat(Enumerable.Repeat(text, 50_000)))) { IsSeekable = false };

        Assert.Equal(reason, Assert.Throws<BadAudioException>(() => new Arrived().Read(stream)).Message);
        Assert.InRange(stream.BytesRead, 0, 70_000);
    }

    [Fact]
    public void EndlessJunkAfterAudio_IsGivenUp()
    {
        var failure = Assert.Throws<BadAudioException>(() => Arrived.From([.. Encoded(Transport), .. NullPackets(200_000)]));

        Assert.Equal("it keeps sending bytes with no audio in them", failure.Message);

        static byte[] NullPackets(int count)
        {
            var packets = new byte[188 * count];
            for (var start = 0; start < packets.Length; start += 188)
            {
                BinaryPrimitives.WriteUInt32BigEndian(packets.AsSpan(start), 0x471FFF10);
            }

            return packets;
        }
    }

    [Fact]
    public void Watchdog_SparesAWaitForTheSenderAndCatchesAHang()
    {
        var time = new FakeTimeProvider();
        using var worker = new WorkerProcess(time);
        var input = new Lookahead(new TestStream(Encoded(Adts)) { IsSeekable = false });
        var samples = new WorkerSamples();
        worker.Begin(new StreamJob("aac"));

        Assert.True(worker.TryRead(WorkerReply.Samples, samples.Read, ReadSlowly));

        ChildProcess.Send(worker.Id, Signal.Stop);
        Exception? failure = null;
        new Thread(() => failure = Record.Exception(ReadAll)).Start();
        Wait.Until(() =>
        {
            time.Advance(TimeSpan.FromSeconds(20));
            return failure is not null;
        });
        Assert.Equal("the decoder hung on it", failure!.Message);

        ReadOnlySpan<byte> ReadSlowly()
        {
            time.Advance(TimeSpan.FromHours(1));
            return input.TakeSome(1000);
        }

        void ReadAll()
        {
            while (worker.TryRead(WorkerReply.Samples, samples.Read, () => input.TakeSome(1000)))
            {
            }
        }
    }

    [Theory]
    [InlineData(Mp3, 300)]
    [InlineData("-f mp3", 300)]
    [InlineData("-f wav", 300)]
    [InlineData("-f au", 300)]
    [InlineData(Adts, 40)]
    [InlineData(Latm, 40)]
    [InlineData(Transport, 40)]
    [InlineData(Fragments, 60)]
    [InlineData(Opus + " -metadata title=News", 100)]
    public void MutatedStream_PlaysOrIsRefused(string format, int rounds)
    {
        var original = Encoded(format)[..9000];
        var pages = PageStarts(original);
        var random = new Random(1);
        var played = 0;
        for (var round = 0; round < rounds; round++)
        {
            var bytes = Mutation.Of(original, random, reach: round % 2 == 0 ? 64 : 900);
            MendChecksums(bytes, pages);

            var failure = Record.Exception(() => Arrived.From(bytes));

            Assert.True(failure is null or BadAudioException, $"Round {round}: {failure}");
            played += failure is null ? 1 : 0;
        }

        Assert.InRange(played, 1, rounds);
    }

    private static byte[] Encoded(string format) => Encodings.GetOrAdd(format, _ =>
    {
        using var folder = new TempFolder();
        return File.ReadAllBytes(Media.Ffmpeg(folder["stream"], Music, format));
    });

    private static List<int> PageStarts(byte[] bytes) => [.. Enumerable.Range(0, bytes.Length).Where(at => bytes.AsSpan(at).StartsWith("OggS"u8))];

    // Or else a mutated page would only be passed over.
    private static void MendChecksums(byte[] bytes, List<int> pages)
    {
        for (var page = 0; page < pages.Count - 2; page++)
        {
            var span = bytes.AsSpan(pages[page]..pages[page + 1]);
            BinaryPrimitives.WriteUInt32LittleEndian(span[22..], ArrivingOggPage.Checksum(span));
        }
    }
}
