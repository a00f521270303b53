using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Audio.Decoders.Ffmpeg;
using SnmpJukebox.Audio.Decoders.Ffmpeg.Libav;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Tests;

/// <summary>A read that fails is neither the end of a song nor a verdict on its file.</summary>
public sealed class ReadFailureTests : IDisposable
{
    private static readonly short[] Noise = Sound.Noise(8, seed: 1);

    private readonly TempFolder _folder = new();

    [Theory]
    [InlineData("wav", "")]
    [InlineData("wav", "-c:a adpcm_ms")]
    [InlineData("mp3", "")]
    [InlineData("shn", "")]
    [InlineData("flac", "")]
    [InlineData("ogg", "")]
    [InlineData("aac", "-aac_coder fast")]
    [InlineData("m4a", "-c:a alac -movflags +faststart")]
    public void FileThatShrinksWhilePlaying_IsAnIoError(string extension, string options)
    {
        var path = extension == "shn"
            ? _folder.Write("a.shn", ShortenWriter.Encode(Noise))
            : Media.Ffmpeg(_folder["a." + extension], Noise, options);
        using var file = AudioFile.Open(path);
        using (var writer = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite))
        {
            writer.SetLength(writer.Length * 3 / 4);
        }

        var failure = Assert.ThrowsAny<IOException>(() =>
        {
            while (file.TryRead(out _))
            {
            }
        });

        Assert.Equal("it could not be read (the file shrank while it was open)", BadAudioException.ReasonFor(failure));
    }

    [Theory]
    [InlineData("flac", "")]
    [InlineData("wav", "-c:a flac")]
    public void FileThatTheWorkerCannotOpen_IsAnIoError(string extension, string options)
    {
        using var stream = File.OpenRead(Media.Ffmpeg(_folder["a." + extension], Noise, options));
        var source = new Source(_folder["gone"], stream, new ByteRange(0, stream.Length), []);

        var failure = Assert.ThrowsAny<IOException>(() => AudioFormats.Parse(source).Describe());

        Assert.Equal("the file is gone", BadAudioException.ReasonFor(failure));
    }

    [Theory]
    [InlineData("flac", "", false)]
    [InlineData("ogg", "", false)]
    [InlineData("m4a", "-c:a alac", false)]
    [InlineData("wv", "", false)]
    [InlineData("flac", "", true)]
    public void BadSector_ComesOutOfFfmpegAsItIs(string extension, string options, bool isWrapped)
    {
        var content = File.ReadAllBytes(Media.Ffmpeg(_folder["a." + extension], Noise, options));

        AssertFails(0, reader => reader.Measure());
        AssertFails(content.Length - 2000, reader => reader.Measure());
        AssertFails(content.Length / 2, reader =>
        {
            while (reader.TryRead(out _))
            {
            }
        });

        void AssertFails(long badOffset, Action<IFfmpegReader> use)
        {
            using var disk = new TestStream(content) { BadOffset = badOffset };
            using var part = new PartStream(disk, new FfmpegPart(new ByteRange(0, content.Length)), () => { });
            var failure = Assert.Throws<IOException>(() =>
            {
                using var reader = isWrapped ? new SoundFlowReader(part) : LibavReader.Open(part);
                use(reader);
            });
            Assert.Equal("bad sector", failure.Message);
        }
    }

    public void Dispose() => _folder.Dispose();
}
