using SnmpJukebox.Audio.Decoders.Arriving;

namespace SnmpJukebox.Audio.Tests;

/// <summary>All that came of some bytes, read from a stream that cannot seek.</summary>
internal sealed class Arrived
{
    private readonly List<short> _samples = [];

    public short[] Samples => [.. _samples];

    /// <summary>Each title and each change of format, in order.</summary>
    public List<string> Events { get; } = [];

    public static Arrived From(byte[] bytes)
    {
        var arrived = new Arrived();
        arrived.Read(new TestStream(bytes) { IsSeekable = false });
        return arrived;
    }

    public void Read(Stream stream)
    {
        using var audio = new ArrivingAudio(stream, Events.Add);
        var lastFormat = "";
        while (audio.TryRead(out var block))
        {
            var format = $"{block.SampleRate}/{block.Channels}";
            if (format != lastFormat)
            {
                Events.Add(format);
                lastFormat = format;
            }

            foreach (var sample in block.Samples)
            {
                _samples.Add((short)Math.Clamp(MathF.Round(sample * 32768), short.MinValue, short.MaxValue));
            }
        }
    }
}
