using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Decoders.Arriving;

/// <summary>The links of a chained Ogg stream, each with only the pages of its audio. Any link may have another codec.</summary>
internal sealed class OggLinks(Lookahead input, Action<string>? titleChanged) : IStreamParts
{
    private OggComments? _comments;
    private string _title = "";
    private uint _serial;
    private bool _hasBegun;
    private bool _isPastBeginnings;
    private bool _hasEnded;

    public string Demuxer => "ogg";

    public bool MoveNext()
    {
        while (TryFindPage(out var page))
        {
            if (page.BeginsStream && CommentPrefixOf(page.Body) is { } prefix)
            {
                _comments = new OggComments(prefix);
                _serial = page.Serial;
                _hasBegun = false;
                _isPastBeginnings = false;
                _hasEnded = false;
                return true;
            }

            input.Skip(page.Bytes.Length);
        }

        return _hasBegun ? false : throw new BadAudioException("it is Ogg with no start of Vorbis, Opus or FLAC in it");
    }

    public ReadOnlySpan<byte> Read()
    {
        while (!_hasEnded && TryFindPage(out var page) && !BeginsNextLink(page))
        {
            input.Take(page.Bytes.Length);
            _isPastBeginnings |= !page.BeginsStream;
            if (page.Serial == _serial)
            {
                _hasBegun = true;
                _hasEnded = page.EndsStream;
                ReadComments(page);
                return page.Bytes;
            }
        }

        return [];
    }

    private static int? CommentPrefixOf(ReadOnlySpan<byte> firstPacket) => firstPacket switch
    {
        _ when firstPacket.StartsWith("\u0001vorbis"u8) => "\u0003vorbis".Length,
        _ when firstPacket.StartsWith("OpusHead"u8) => "OpusTags".Length,
        _ when firstPacket.StartsWith("\u007FFLAC"u8) => 4,
        _ => null,
    };

    // A sender that is cut off leaves a link without its last page, and the next may have the same serial number.
    private bool BeginsNextLink(ArrivingOggPage page) => page.BeginsStream && _hasBegun && (_isPastBeginnings || page.Serial == _serial);

    private bool TryFindPage(out ArrivingOggPage page)
    {
        while (!ArrivingOggPage.TryPeek(input, out page))
        {
            if (input.Take(1).IsEmpty)
            {
                return false;
            }
        }

        return true;
    }

    // The first packet has the first page to itself, and the comments come next.
    private void ReadComments(ArrivingOggPage page)
    {
        if (page.BeginsStream || _comments?.Add(page) is not { } title)
        {
            return;
        }

        _comments = null;
        if (title != _title)
        {
            _title = title;
            titleChanged?.Invoke(title);
        }
    }
}
