using SnmpJukebox.Audio.Decoders.Pcm;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Shorten;

/// <summary>Runs the commands of a Shorten stream. The method is Tony Robinson's, from report CUED/F-INFENG/TR.156.</summary>
internal sealed class ShortenDecoder : IDecoder
{
    private const int MagicAndVersionSize = 5;
    private const int LongestSourceHeader = 1 << 20;

    private readonly RiceReader _reader;
    private readonly ShortenHeader _header;
    private readonly ShortenChannel[] _channels;
    private float[] _samples = [];
    private int _blockSize;
    private int _shift;

    // A command that has been read and not yet run. Quit stays here for good.
    private ShortenCommand? _pending;

    public ShortenDecoder(Stream stream, ByteRange content)
    {
        _reader = new RiceReader(stream, content.Skip(MagicAndVersionSize));
        _header = ShortenHeader.Read(stream.ReadAt(content, stackalloc byte[MagicAndVersionSize])[^1], _reader);
        _blockSize = _header.BlockSize;

        using var sourceHeader = new MemoryStream();
        _pending = ReadUntilAudio(sourceHeader, mayResize: true);
        (SampleRate, ClaimedFrames) = Describe(sourceHeader);
        AudioInfo.CheckPlayable(SampleRate, _header.Channels);
        _channels = [.. Enumerable.Range(0, _header.Channels).Select(_ => new ShortenChannel(_header))];
    }

    public int SampleRate { get; }

    /// <summary>What the header of the source file says; 0 if it does not know.</summary>
    public long ClaimedFrames { get; }

    // The stream has no sync marks, so the only way to a position is through all before it.
    public TimeSpan SeekNear(TimeSpan position) => TimeSpan.Zero;

    public bool TryRead(out AudioBlock block)
    {
        block = default;
        for (var channel = 0; channel < _channels.Length; channel++)
        {
            _pending ??= ReadUntilAudio(Stream.Null, mayResize: channel == 0);
            if (_pending == ShortenCommand.Quit)
            {
                return false;
            }

            Interleave(_channels[channel].Decode(_pending.Value, _reader, _blockSize, _shift), channel);
            _pending = null;
        }

        block = new AudioBlock(_samples.AsSpan(0, _blockSize * _channels.Length), SampleRate, _channels.Length);
        return true;
    }

    // The sample rate is nowhere but in the header of the file that was compressed.
    private static (int SampleRate, long Frames) Describe(MemoryStream source)
    {
        var whole = new ByteRange(0, source.Length);
        if (WaveHeader.Matches(source.GetBuffer()))
        {
            var wave = new WaveHeader(source, whole);
            return (wave.SampleRate, wave.Data.Length / Math.Max(1, wave.BlockSize));
        }

        return AiffHeader.Matches(source.GetBuffer()) && new AiffHeader(source, whole) is var aiff
            ? (aiff.SampleRate, aiff.Frames)
            : throw new BadAudioException("it is Shorten made from raw samples, so its sample rate is unknown");
    }

    private ShortenCommand ReadUntilAudio(Stream verbatim, bool mayResize)
    {
        while (true)
        {
            var command = (ShortenCommand)_reader.ReadAtMost(2, (int)ShortenCommand.Verbatim);
            switch (command)
            {
                case ShortenCommand.BlockSize:
                    _blockSize = _reader.ReadSized(ShortenHeader.LargestBlock) is > 0 and var size && mayResize ? size : throw RiceReader.Damaged();
                    break;
                case ShortenCommand.BitShift:
                    _shift = _reader.ReadAtMost(2, 31);
                    break;
                case ShortenCommand.Verbatim:
                    for (var left = _reader.ReadAtMost(5, LongestSourceHeader - (int)verbatim.Length); left > 0; left--)
                    {
                        verbatim.WriteByte((byte)_reader.ReadUnsigned(8));
                    }

                    break;
                default:
                    return command;
            }
        }
    }

    private void Interleave(ReadOnlySpan<int> block, int channel)
    {
        if (_samples.Length < block.Length * _channels.Length)
        {
            _samples = new float[block.Length * _channels.Length];
        }

        var (zero, fullScale) = (_header.Zero, _header.FullScale);
        for (var i = 0; i < block.Length; i++)
        {
            _samples[(i * _channels.Length) + channel] = (float)Math.Clamp(((long)block[i] << _shift) - zero, -fullScale, fullScale - 1) / fullScale;
        }
    }
}
