namespace SnmpJukebox.Core.Commands;

/// <summary>Why a command was not carried out.</summary>
public enum Refusal
{
    None,
    NotAllowed,

    /// <summary>No song, album, artist, genre, year or playlist has that id, or it has no songs.</summary>
    UnknownId,

    Full,
    PlaceNotFree,
    NoSuchEntry,
    ReadOnly,

    /// <summary>It makes no sense as things are, such as a seek past the end.</summary>
    NotNow,
}
