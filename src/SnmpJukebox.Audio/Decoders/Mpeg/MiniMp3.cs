using System.Runtime.InteropServices;

namespace SnmpJukebox.Audio.Decoders.Mpeg;

/// <summary>
/// The frame decoder of minimp3, in the miniaudio library that SoundFlow brings. It is given one
/// checked frame at a time, in a buffer with room to spare, and allocates nothing itself.
/// </summary>
internal sealed partial class MiniMp3
{
    private const int Copies = 4;

    // Opaque, and several times as large as any version of it needs. All zeros is a fresh decoder.
    private readonly byte[] _state = new byte[64 * 1024];
    private readonly byte[] _input = new byte[(Copies + 1) * MpegFrameReader.LargestFrame];
    private readonly short[] _output = new short[2 * 1152];
    private readonly int[] _frameInfo = new int[16];

    /// <summary>A frame that cannot be decoded becomes silence, so that the song keeps its length.</summary>
    public void Decode(MpegHeader header, ReadOnlySpan<byte> frame, Span<float> samples)
    {
        // It learns the size of a free-format frame from the distance to the next ones.
        var copies = header.IsFreeFormat ? Copies : 1;
        for (var copy = 0; copy < copies; copy++)
        {
            frame.CopyTo(_input.AsSpan(copy * frame.Length));
        }

        var isDecoded = DecodeFrame(_state, _input, copies * frame.Length, _output, _frameInfo) == header.SamplesPerFrame;
        for (var i = 0; i < samples.Length; i++)
        {
            samples[i] = isDecoded ? _output[i] / 32768f : 0;
        }
    }

    [LibraryImport("miniaudio", EntryPoint = "ma_dr_mp3dec_decode_frame")]
    private static partial int DecodeFrame(Span<byte> state, ReadOnlySpan<byte> input, int length, Span<short> output, Span<int> frameInfo);
}
