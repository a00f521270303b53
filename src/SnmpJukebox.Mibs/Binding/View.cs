using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Mibs.Binding;

/// <summary>What one PDU reads: one state, seen from one zone.</summary>
/// <param name="SongsInDraftEncodings">The rows of auDbSongEncoding, so that a GETNEXT need not step over a library of FLAC one song at a time.</param>
internal sealed record View(JukeboxState State, ZoneState Zone, Song[] SongsInDraftEncodings)
{
    public static View[] OfEachZone(JukeboxState state, View? previous)
    {
        var songs = previous?.State.Catalogue == state.Catalogue
            ? previous.SongsInDraftEncodings
            : [.. state.Catalogue.Songs.Select(row => row.Song).Where(song => song.Codec is Codec.Wave or Codec.Shorten or Codec.Mp3Vbr or Codec.Mp3Cbr)];
        return [.. state.Zones.Select(zone => new View(state, zone, songs))];
    }
}
