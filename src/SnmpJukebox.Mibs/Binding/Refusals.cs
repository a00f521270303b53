using SnmpJukebox.Core.Playback;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Binding;

internal static class Refusals
{
    public static ErrorStatus ToStatus(this Refusal refusal) => refusal switch
    {
        Refusal.None => ErrorStatus.NoError,
        Refusal.NotAllowed => ErrorStatus.NoAccess,
        Refusal.QueueFull => ErrorStatus.ResourceUnavailable,
        Refusal.NoSuchEntry => ErrorStatus.InconsistentName,
        _ => ErrorStatus.InconsistentValue,
    };
}
