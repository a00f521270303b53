using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Playback;

/// <summary>AUDIO-PLAYBACK-CONTROL-MIB.</summary>
internal static class PlaybackModule
{
    public static Oid Root { get; } = Oid.Parse("1.3.6.1.4.1.4648.128");

    public static void Declare(Mib mib)
    {
        HardwareScalars.Declare(mib, capabilities: Root.Append(1), controls: Root.Append(2));
        DbTable.Declare(mib, Root.Append(3, 1, 1));
        ReqTable.Declare(mib, Root.Append(3, 2, 1));
        QueueTable.Declare(mib, Root.Append(3, 3, 1));
    }
}
