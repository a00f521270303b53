using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Mibs.Binding;

/// <summary>What one PDU reads: one state, seen from one zone.</summary>
internal sealed class View(JukeboxState state, int zone, View? previous)
{
    public JukeboxState State { get; } = state;

    public ZoneState Zone { get; } = state.Zones[zone];

    /// <summary>The rows of auDbSongEncoding, so that a GETNEXT need not step over a library of FLAC one song at a time.</summary>
    public Song[] SongsInDraftEncodings { get; } = previous?.State.Catalogue == state.Catalogue
        ? previous.SongsInDraftEncodings
        : [.. state.Catalogue.Songs.Select(row => row.Song).Where(song => song.Codec is Codec.Wave or Codec.Shorten or Codec.Mp3Vbr or Codec.Mp3Cbr)];
}
