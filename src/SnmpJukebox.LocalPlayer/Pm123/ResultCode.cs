namespace SnmpJukebox.LocalPlayer.Pm123;

/// <summary>The reply to most commands. The manual says only that anything but 0 is an error.</summary>
internal enum ResultCode
{
    Done = 0,
    BadArgument = 1,
    NoSong = 2,
    NotPlaying = 3,
    EndOfList = 4,
    NotFound = 5,
    CannotSeek = 6,
    CannotWrite = 7,
}
