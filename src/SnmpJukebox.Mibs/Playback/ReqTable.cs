using SnmpJukebox.Core.Playback;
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
        .WritableColumn(SongId, Syntax.Unsigned32(minimum: 1), _ => default)
        .WritableColumn(Status, Syntax.RowStatus(RowStatus.CreateAndGo), _ => default);

    private static RowError Write(Edit edit, RowWrite row)
    {
        if (row[Status] is null)
        {
            return new RowError(SongId, ErrorStatus.InconsistentName);
        }

        if (row[SongId]?.Number is not { } song)
        {
            return new RowError(Status, ErrorStatus.InconsistentValue);
        }

        if (!edit.IsFirstCreation($"auReq {row.Index} {song}"))
        {
            return RowError.None;
        }

        var refusal = edit.Commands.Enqueue((uint)song);
        return new RowError(refusal == Refusal.UnknownSong ? SongId : Status, refusal.ToStatus());
    }
}
