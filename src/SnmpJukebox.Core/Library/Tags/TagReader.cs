using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Tags;

/// <summary>Turns whatever tags a file has into one clean set. Several threads may use one.</summary>
internal sealed class TagReader(LegacyText legacyText)
{
    private readonly TagPool _pool = new();

    /// <param name="path">Within the music folder.</param>
    public SongTags Read(AudioFile file, string path)
    {
        var raw = TagBlocks.Read(file.Stream, file.Tags);
        raw.Repair(legacyText);
        if (raw[TagField.Title].Length + raw[TagField.Artist].Length + raw[TagField.Album].Length == 0)
        {
            PathTags.Offer(path, raw);
        }

        raw.Offer(TagField.Title, [Path.GetFileNameWithoutExtension(path)]);
        raw.Offer(TagField.Title, [Path.GetFileName(path)]);
        if (Text(TagField.Compilation).ToUpperInvariant() is "1" or "TRUE" or "YES")
        {
            raw.Offer(TagField.AlbumArtist, [AlbumGrouping.VariousArtists]);
        }

        var album = Text(TagField.Album);
        int[] discs = [TagValues.Number(Text(TagField.Disc)), DiscNames.Split(album).Disc, DiscNames.Split(Path.GetFileName(Path.GetDirectoryName(path)) ?? "").Disc];
        var shared = new SharedTags(
            _pool.Get(Text(TagField.Artist)),
            _pool.Get(album),
            _pool.Get(TagValues.Join(raw[TagField.Genre].Select(TagValues.Genre))),
            _pool.Get(Text(TagField.AlbumArtist)).Value,
            TagValues.Year(Text(TagField.Date)),
            discs.FirstOrDefault(disc => disc > 0),
            TagValues.CddbId(Text(TagField.CddbId)));
        var loudness = (Gain(TagField.TrackGain, TagField.R128TrackGain, TagField.TrackPeak), Gain(TagField.AlbumGain, TagField.R128AlbumGain, TagField.AlbumPeak)) switch
        {
            (null, null) => null,
            var (ofTrack, ofAlbum) => new Loudness((ofTrack ?? ofAlbum).GetValueOrDefault(), (ofAlbum ?? ofTrack).GetValueOrDefault()),
        };
        return new SongTags(new TagText(Text(TagField.Title)), TagValues.Number(Text(TagField.Track)), _pool.Get(shared), loudness);

        // Opus counts 256ths of a decibel, towards a level that is 5 dB under ReplayGain's.
        ReplayGain? Gain(TagField gain, TagField opusGain, TagField peak) => (TagValues.Decimal(Text(gain)) ?? ((TagValues.Decimal(Text(opusGain)) / 256) + 5)) is { } decibels
            ? new ReplayGain(Math.Clamp(decibels, -60, 24), TagValues.Decimal(Text(peak)) is > 0 and < 10 and var loudest ? loudest : 0)
            : null;

        string Text(TagField field) => raw[field] switch { [] => "", [var only] => TagValues.Clean(only), var several => TagValues.Join(several) };
    }
}
