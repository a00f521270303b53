using System.Buffers;
using System.Buffers.Binary;
using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Pcm;

/// <summary>
/// Refuses DTS and Dolby Digital that pose as stereo samples, as on a surround CD: played, they are full-scale noise.
/// It looks at the first frames after any leading silence.
/// </summary>
internal sealed class BitstreamDetector
{
    // Room for two of the longest frames that a CD's bit rate carries.
    private const int WindowWords = 2 * 4096;
    private const int LongestSilenceSeconds = 10;

    private const char Dts16 = '\u7FFE';
    private const char Dts14 = '\u1FFF';
    private const char Iec61937 = '\uF872';
    private const char Ac3 = '\u0B77';

    // Words are kept as chars, which can be searched for quickly. These start a frame, in either byte order.
    private static readonly SearchValues<char> SyncWords = SearchValues.Create(
        Dts16, Dts14, Iec61937, Ac3, Swap(Dts16), Swap(Dts14), Swap(Iec61937), Swap(Ac3));

    private static readonly int[] Ac3BitRates = [32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384, 448, 512, 576, 640];
    private static readonly int[] Ac3SampleRates = [48_000, 44_100, 32_000];

    private char[]? _words;
    private int _count;
    private double _silentSeconds;
    private bool _isSettled;

    /// <summary>Whether a scan should read on. Playing checks however long the silence is.</summary>
    public bool WantsMore => !_isSettled && _silentSeconds < LongestSilenceSeconds;

    /// <exception cref="BadAudioException">The blocks so far hold a bitstream.</exception>
    public void Check(AudioBlock block)
    {
        _isSettled |= block.Channels != 2 || block.SampleRate < 32_000;
        if (_isSettled)
        {
            return;
        }

        var first = _count > 0 ? 0 : block.Samples.IndexOfAnyExcept(0f);
        if (first < 0)
        {
            _silentSeconds += block.Duration.TotalSeconds;
            return;
        }

        _words ??= new char[WindowWords];
        foreach (var sample in block.Samples.Slice(first, Math.Min(block.Samples.Length - first, WindowWords - _count)))
        {
            _words[_count++] = (char)(int)(sample * 32768);
        }

        _isSettled = _count == WindowWords;
        if (FindBitstream(_words.AsSpan(0, _count)) is { } name)
        {
            throw new BadAudioException($"it is {name} stored as if it were plain samples, and would play as noise");
        }
    }

    // One header may be chance.
    private static string? FindBitstream(ReadOnlySpan<char> words)
    {
        string? seen = null;
        while (words.IndexOfAny(SyncWords) is >= 0 and var offset)
        {
            words = words[offset..];
            var name = NameFrame(words);
            if (name is not null && name == seen)
            {
                return name;
            }

            seen = name ?? seen;
            words = words[1..];
        }

        return null;
    }

    private static string? NameFrame(ReadOnlySpan<char> words)
    {
        if (words.Length < 4)
        {
            return null;
        }

        var isSwapped = words[0] is not (Dts16 or Dts14 or Iec61937 or Ac3);
        var second = Word(words, 1, isSwapped);
        var third = Word(words, 2, isSwapped);
        return Word(words, 0, isSwapped) switch
        {
            Dts16 when second == 0x8001 && third >> 10 == 0x3F => "DTS surround sound",
            Dts14 when second == 0xE800 && third >> 4 == 0x07F => "DTS surround sound",
            Iec61937 when second == 0x4E1F => (third & 0x1F) switch
            {
                1 or 21 => "Dolby Digital (AC-3)",
                11 or 12 or 13 or 17 => "DTS surround sound",
                _ => "a compressed S/PDIF stream",
            },
            Ac3 when IsAc3Frame(words, isSwapped) => "Dolby Digital (AC-3)",
            _ => null,
        };
    }

    // Its sync word is too short to go by, so the frame's checksum decides (ATSC A/52).
    private static bool IsAc3Frame(ReadOnlySpan<char> words, bool isSwapped)
    {
        var header = Word(words, 2, isSwapped);
        var rateCode = header >> 14;
        var sizeCode = (header >> 8) & 0x3F;
        var version = (header >> 3) & 0x1F;
        if (rateCode >= Ac3SampleRates.Length || sizeCode / 2 >= Ac3BitRates.Length || version is < 4 or > 8)
        {
            return false;
        }

        var padding = rateCode == 1 ? sizeCode % 2 : 0;
        var length = (Ac3BitRates[sizeCode / 2] * 96_000 / Ac3SampleRates[rateCode]) + padding;
        if (length > words.Length)
        {
            return false;
        }

        var crc = 0;
        for (var i = 1; i < length; i++)
        {
            crc ^= Word(words, i, isSwapped);
            for (var bit = 0; bit < 16; bit++)
            {
                crc = (crc << 1) ^ (crc >= 0x8000 ? 0x18005 : 0);
            }
        }

        return crc == 0;
    }

    private static char Word(ReadOnlySpan<char> words, int index, bool isSwapped) => isSwapped ? Swap(words[index]) : words[index];

    private static char Swap(char word) => (char)BinaryPrimitives.ReverseEndianness((ushort)word);
}
