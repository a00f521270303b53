using SnmpJukebox.Core.Commands;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Security;

namespace SnmpJukebox.Mibs.AudioControl;

/// <summary>auReqTable. A row becomes a queue entry as it is created, so there is never one to read.</summary>
internal static class ReqTable
{
    public static void Declare(Mib mib) => mib.Table<uint>(Au.ReqTable, _ => [], index => index, Write, Access.Request)
        .UnreadColumn(Au.ReqSongId)
        .CreateOnlyStatus(Au.ReqEntryStatus);

    private static RowError Write(Edit edit, RowWrite row) =>
        edit.RequestOnce("auReq", row, Au.ReqSongId, Au.ReqEntryStatus, song => new Request(song));
}
