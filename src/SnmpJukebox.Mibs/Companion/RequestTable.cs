using SnmpJukebox.Core.Commands;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Security;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbRequestTable. Like auReqTable, it never has a row to read.</summary>
internal static class RequestTable
{
    public static void Declare(Mib mib)
    {
        Choices.Check(Jb.RequestKind, typeof(RequestKind));
        Choices.Check(Jb.RequestPlace, typeof(RequestPlace));
        mib.Table<uint>(Jb.RequestTable, _ => [], index => index, Write, Access.Request)
            .UnreadColumn(Jb.RequestKind)
            .UnreadColumn(Jb.RequestId)
            .UnreadColumn(Jb.RequestPlace)
            .UnreadColumn(Jb.RequestSeconds)
            .CreateOnlyStatus(Jb.RequestStatus);
    }

    private static RowError Write(Edit edit, RowWrite row)
    {
        var kind = (RequestKind?)row.Number(Jb.RequestKind) ?? RequestKind.Song;
        var place = (RequestPlace?)row.Number(Jb.RequestPlace) ?? RequestPlace.End;
        var seconds = row.Number(Jb.RequestSeconds) ?? 0;
        return edit.RequestOnce("jbRequest", row, Jb.RequestId, Jb.RequestStatus, id => new Request(id, kind, place, seconds));
    }
}
