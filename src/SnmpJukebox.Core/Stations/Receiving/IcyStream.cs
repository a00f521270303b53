using System.Text;
using System.Text.RegularExpressions;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>Takes the blocks of ICY metadata out of a stream, and reports the titles in them.</summary>
/// <param name="interval">The bytes of audio before each block.</param>
internal sealed partial class IcyStream(Stream body, int interval, Action<string> titleChanged) : AsyncForwardStream
{
    private const int BlockUnit = 16;

    private readonly byte[] _block = new byte[byte.MaxValue * BlockUnit];
    private int _sinceBlock;

    /// <summary>Null if the block has no title. It is not cleaned.</summary>
    public static string? TitleIn(ReadOnlySpan<byte> block)
    {
        var match = Title().Match(Encoding.Latin1.GetString(block).Split('\0')[0].TrimEnd());
        if (!match.Success)
        {
            return null;
        }

        var bytes = Encoding.Latin1.GetBytes(match.Groups[1].Value);
        return LegacyText.Auto.ReaderFor([bytes])(bytes);
    }

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        if (_sinceBlock == interval && !await TryReadBlockAsync(cancellationToken))
        {
            return 0;
        }

        var count = await body.ReadAsync(buffer[..Math.Min(buffer.Length, interval - _sinceBlock)], cancellationToken);
        _sinceBlock += count;
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        body.Dispose();
        base.Dispose(disposing);
    }

    // Nothing is escaped, so an apostrophe ends the title only before another field or the end.
    [GeneratedRegex(@"StreamTitle='(.*?)(?:';? ?Stream[a-z]{1,20}=|'; ?\w{1,30}=|';*\z|\z)", RegexOptions.Singleline | RegexOptions.IgnoreCase)]
    private static partial Regex Title();

    private async Task<bool> TryReadBlockAsync(CancellationToken cancel)
    {
        if (await body.ReadAsync(_block.AsMemory(0, 1), cancel) == 0)
        {
            return false;
        }

        var block = _block.AsMemory(0, _block[0] * BlockUnit);
        if (await body.ReadAtLeastAsync(block, block.Length, throwOnEndOfStream: false, cancel) < block.Length)
        {
            return false;
        }

        _sinceBlock = 0;
        if (TitleIn(block.Span) is { } title)
        {
            titleChanged(title);
        }

        return true;
    }
}
