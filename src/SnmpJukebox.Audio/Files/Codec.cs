namespace SnmpJukebox.Audio.Files;

/// <summary>How a song is stored. The numbers are kept in the database, so they never change.</summary>
public enum Codec
{
    Wave = 1,
    Shorten = 2,
    Mp3Vbr = 3,
    Mp3Cbr = 4,
    Mp2 = 5,
    Flac = 6,
    Vorbis = 7,
    Opus = 8,
    Aac = 9,
    Alac = 10,
    Aiff = 11,
    Au = 12,
    Other = 13,
}
