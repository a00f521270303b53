namespace SnmpJukebox.Audio.Files;

/// <summary>How a song is stored. The numbers are kept in the database, so they never change.</summary>
public enum Codec
{
    Wave = 1,
    Shorten = 2,
    Mp3Vbr = 3,
    Mp3Cbr = 4,
    Mp2 = 5,
}
