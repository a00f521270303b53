using System.Buffers.Binary;
using System.Text;
using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Tests;

public sealed class DsdTests : IDisposable
{
    private const int Dsd64 = 2_822_400;
    private const int BlockSize = 4096;
    private const int DecodedRate = 88_200;

    private readonly TempFolder _folder = new();

    [Theory]
    [InlineData(true, Dsd64, 4)]
    [InlineData(false, Dsd64, 4)]
    [InlineData(true, 8 * Dsd64, 0.5)]
    public void OneBitTone_PlaysSeeksAndHasItsTag(bool isDsf, int rate, double seconds)
    {
        var channel = Modulate(rate, seconds);
        var tag = Id3.V23("TIT2=Tone");
        var path = _folder.Write("song", isDsf ? Dsf(channel, rate, tag) : Dsdiff(channel, rate, tag));

        var whole = Decoded.From(path);
        var rest = Decoded.From(path, TimeSpan.FromSeconds(seconds - 0.2));

        Assert.Equal(TimeSpan.FromSeconds(seconds), whole.Info.Duration);
        Assert.Equal(seconds, whole.Seconds, 1e-4);
        Assert.Equal(0.4, Sound.Level(whole.Samples, 1000, rate: DecodedRate), 0.01);
        Assert.Equal(0.2, rest.Seconds, 1e-4);
        Decoded.AssertClose(whole.Samples.AsSpan()[^10_000..], rest.Samples.AsSpan()[^10_000..], tolerance: 1);
        using var file = AudioFile.Open(path);
        Assert.Equal(tag, file.Stream.ReadAt(Assert.Single(file.Tags).Pieces[0], new byte[1000]).ToArray());
    }

    public void Dispose() => _folder.Dispose();

    // A sigma-delta modulator of the first order. The earliest bit is the highest.
    private static byte[] Modulate(int rate, double seconds)
    {
        var bytes = new byte[(int)(rate * seconds / 8)];
        var error = 0.0;
        for (var i = 0; i < bytes.Length; i++)
        {
            var level = 0.4 * Math.Sin(2 * Math.PI * 1000 * 8 * i / rate);
            for (var bit = 0; bit < 8; bit++)
            {
                var isHigh = error + level >= 0;
                error += level - (isHigh ? 1 : -1);
                bytes[i] = (byte)((bytes[i] << 1) | (isHigh ? 1 : 0));
            }
        }

        return bytes;
    }

    private static byte[] Dsf(byte[] channel, int rate, byte[] tag)
    {
        var blocks = channel.Chunk(BlockSize).Select(block => block.Concat(new byte[BlockSize - block.Length]));
        byte[] data = [.. blocks.SelectMany(block => block.Concat(block))];
        int[] format = [1, 0, 2, 2, rate, 8, channel.Length * 8, 0, BlockSize, 0];
        return [
            .. "DSD "u8, .. Size(28), .. Size(92 + data.Length + tag.Length), .. Size(92 + data.Length),
            .. "fmt "u8, .. Size(52), .. format.SelectMany(BitConverter.GetBytes),
            .. "data"u8, .. Size(12 + data.Length), .. data, .. tag];

        static byte[] Size(long size) => BitConverter.GetBytes(size);
    }

    private static byte[] Dsdiff(byte[] channel, int rate, byte[] tag)
    {
        return Chunk("FRM8", [
            .. "DSD "u8,
            .. Chunk("FVER", [1, 5, 0, 0]),
            .. Chunk("PROP", [
                .. "SND "u8,
                .. Chunk("FS  ", BitConverter.GetBytes(BinaryPrimitives.ReverseEndianness(rate))),
                .. Chunk("CHNL", [0, 2, .. "SLFTSRGT"u8]),
                .. Chunk("CMPR", [.. "DSD "u8, 0, 0])]),
            .. Chunk("DSD ", [.. channel.SelectMany(bits => new[] { bits, bits })]),
            .. Chunk("ID3 ", tag)]);

        static byte[] Chunk(string id, byte[] body) => [
            .. Encoding.ASCII.GetBytes(id),
            .. BitConverter.GetBytes(BinaryPrimitives.ReverseEndianness((long)body.Length)),
            .. body,
            .. new byte[body.Length % 2]];
    }
}
