namespace SnmpJukebox.Core.Playback;

/// <summary>Why a command was not carried out.</summary>
public enum Refusal
{
    None,
    NotAllowed,
    UnknownSong,
    QueueFull,
    PlaceNotFree,
    NoSuchEntry,
    EntryIsPlaying,
}
