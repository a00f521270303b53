using SnmpJukebox.Core.Commands;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Playback;

/// <summary>auReqTable. A row becomes a queue entry as it is created, so there is never one to read.</summary>
internal static class ReqTable
{
    private const uint SongId = 2;
    private const uint Status = 3;

    public static void Declare(Mib mib, Oid entry) => mib.Table<uint>(entry, _ => [], index => index, Write, Access.Request)
        .WritableColumn(SongId, Syntaxes.Id, _ => default)
        .WritableColumn(Status, Syntaxes.CreateOnly, _ => default);

    private static RowError Write(Edit edit, RowWrite row) => edit.RequestOnce("auReq", row, SongId, Status, song => new Request(song));
}
