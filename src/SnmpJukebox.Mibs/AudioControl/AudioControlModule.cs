using SnmpJukebox.Mibs.Binding;

namespace SnmpJukebox.Mibs.AudioControl;

/// <summary>AUDIO-PLAYBACK-CONTROL-MIB.</summary>
internal static class AudioControlModule
{
    public static void Declare(Mib mib)
    {
        HardwareScalars.Declare(mib);
        DbTable.Declare(mib);
        ReqTable.Declare(mib);
        QueueTable.Declare(mib);
    }
}
