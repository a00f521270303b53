using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Operations;

/// <summary>A response's error-status, in v2's terms, and error-index. The default is success.</summary>
internal readonly record struct PduError(ErrorStatus Status, int Index)
{
    public static PduError TooBig => new(ErrorStatus.TooBig, 0);

    public bool IsError => Status != ErrorStatus.NoError;

    /// <summary>RFC 3584 section 4.4.</summary>
    public ErrorStatus StatusFor(SnmpVersion version) => version != SnmpVersion.V1 ? Status : Status switch
    {
        ErrorStatus.WrongValue or ErrorStatus.WrongEncoding or ErrorStatus.WrongType or ErrorStatus.WrongLength
            or ErrorStatus.InconsistentValue => ErrorStatus.BadValue,
        ErrorStatus.NoAccess or ErrorStatus.NotWritable or ErrorStatus.NoCreation or ErrorStatus.InconsistentName
            or ErrorStatus.AuthorizationError => ErrorStatus.NoSuchName,
        ErrorStatus.ResourceUnavailable or ErrorStatus.CommitFailed or ErrorStatus.UndoFailed => ErrorStatus.GenErr,
        _ => Status,
    };
}
