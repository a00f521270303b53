namespace SnmpJukebox.Core;

/// <summary>What is worth a notification. The numbers are the MIB's.</summary>
public enum Happening
{
    SongStarted = 1,
    QueueEmpty = 2,
    PlayStateChanged = 3,
    ControlChanged = 4,
    PlaybackFailed = 5,
    HealthChanged = 6,
    DeadAir = 7,
    ScanFinished = 8,
}
