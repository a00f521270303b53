using SnmpJukebox.Core.Commands;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbRequestTable. Like auReqTable, it never has a row to read.</summary>
internal static class RequestTable
{
    private const uint Kind = 2;
    private const uint Id = 3;
    private const uint Place = 4;
    private const uint Seconds = 5;
    private const uint Status = 6;

    public static void Declare(Mib mib, Oid entry) => mib.Table<uint>(entry, _ => [], index => index, Write, Access.Request)
        .WritableColumn(Kind, Syntax.Enumeration<RequestKind>(), _ => default)
        .WritableColumn(Id, Syntaxes.Id, _ => default)
        .WritableColumn(Place, Syntax.Enumeration<RequestPlace>(), _ => default)
        .WritableColumn(Seconds, Syntax.Unsigned32(0, Request.MostSeconds), _ => default)
        .WritableColumn(Status, Syntaxes.CreateOnly, _ => default);

    private static RowError Write(Edit edit, RowWrite row) => edit.RequestOnce("jbRequest", row, Id, Status, id =>
        new Request(id, (RequestKind?)row[Kind]?.Number ?? RequestKind.Song, (RequestPlace?)row[Place]?.Number ?? RequestPlace.End, (uint?)row[Seconds]?.Number ?? 0));
}
