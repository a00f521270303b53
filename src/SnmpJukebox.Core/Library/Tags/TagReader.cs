using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Tags;

/// <summary>Turns whatever tags a file has into one clean set. Several threads may use one.</summary>
internal sealed class TagReader(LegacyText legacyText)
{
    private readonly TagPool _pool = new();

    // Files come folder by folder, and reading a folder's name is slow.
    private volatile NamedFolder? _lastFolder;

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
        if (raw.Text(TagField.Compilation).ToUpperInvariant() is "1" or "TRUE" or "YES")
        {
            raw.Offer(TagField.AlbumArtist, [AlbumGrouping.VariousArtists]);
        }

        var title = new TagText(raw.Text(TagField.Title));
        var shared = SharedOf(raw, path);
        var track = TagValues.Number(raw.Text(TagField.Track));

        // Where the disc is known, "3-12" may as well be the third of twelve.
        if (shared.Disc == 0 && DiscNames.InTrackNumber(raw.Text(TagField.Track)) is { } place)
        {
            shared = shared with { Disc = place.Disc };
            track = place.Track;
        }

        return new SongTags(title, track, _pool.Get(shared), LoudnessOf(raw))
        {
            Composer = _pool.Get(raw.Text(TagField.Composer)),
        };
    }

    private static int DiscOf(RawTags raw, string album, AlbumFolder folder)
    {
        // A folder "Vol. 2" is no disc of the album "Hits, Vol. 2", and a folder "Hits Vol. 2" may be an album of its own.
        var isDisc = folder.Volume > 0 && folder.IsWithinHome && AlbumFolder.Of(album).Volume == 0;
        var volume = isDisc ? folder.Volume : 0;
        int[] discs = [TagValues.Number(raw.Text(TagField.Disc)), DiscNames.Split(album).Disc, folder.Disc, volume];
        return discs.FirstOrDefault(disc => disc > 0);
    }

    private static int SideOf(RawTags raw, AlbumFolder folder)
    {
        int[] sides = [DiscNames.Side(raw.Text(TagField.Track)), DiscNames.Side(raw.Text(TagField.Disc)), folder.Side];
        return sides.FirstOrDefault(side => side > 0);
    }

    private static Loudness? LoudnessOf(RawTags raw)
    {
        var ofTrack = GainOf(raw, TagField.TrackGain, TagField.R128TrackGain, TagField.TrackPeak);
        var ofAlbum = GainOf(raw, TagField.AlbumGain, TagField.R128AlbumGain, TagField.AlbumPeak);
        return Loudness.Of(ofTrack, ofAlbum);
    }

    private static ReplayGain? GainOf(RawTags raw, TagField gain, TagField opusGain, TagField peak)
    {
        // Opus counts 256ths of a decibel, towards a level that is 5 dB under ReplayGain's.
        var tagged = TagValues.Decimal(raw.Text(gain)) ?? ((TagValues.Decimal(raw.Text(opusGain)) / 256) + 5);
        if (tagged is not { } decibels)
        {
            return null;
        }

        return ReplayGain.Tagged(decibels, TagValues.Decimal(raw.Text(peak)));
    }

    private AlbumFolder FolderOf(string path)
    {
        var directory = AlbumFolder.Parent(path);
        var known = _lastFolder;
        if (known?.Directory != directory)
        {
            known = new NamedFolder(directory, AlbumFolder.Of(directory));
            _lastFolder = known;
        }

        return known.Folder;
    }

    private SharedTags SharedOf(RawTags raw, string path)
    {
        var artist = _pool.Get(raw.Text(TagField.Artist));
        var album = _pool.Get(raw.Text(TagField.Album));
        var albumSort = raw.Text(TagField.AlbumSort);
        var folder = FolderOf(path);
        return new SharedTags(
            artist,
            album,
            _pool.Get(TagValues.Join(raw[TagField.Genre].Select(TagValues.Genre))),
            _pool.Get(raw.Text(TagField.AlbumArtist)).Value,
            TagValues.Year(raw.Text(TagField.Date)),
            DiscOf(raw, album.Value, folder),
            TagValues.CddbId(raw.Text(TagField.CddbId)))
        {
            Side = SideOf(raw, folder),
            ReleaseId = _pool.Get(raw.Text(TagField.ReleaseId).ToLowerInvariant()).Value,
            ArtistFiling = ArtistTags.FilingOf(artist.Value, raw),
            AlbumFiling = Filing.Of(album.Value, albumSort == album.Value ? "" : albumSort),
        };
    }

    private sealed record NamedFolder(string Directory, AlbumFolder Folder);
}
