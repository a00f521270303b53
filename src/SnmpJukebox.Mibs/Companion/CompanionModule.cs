using SnmpJukebox.Core.Library;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>SNMP-JUKEBOX-MIB.</summary>
internal static class CompanionModule
{
    public static Oid Root { get; } = Oid.Parse("1.3.6.1.4.1.8072.9999.9999.4648");

    public static Oid Player { get; } = Root.Append(1);

    public static Oid Status { get; } = Root.Append(2);

    public static Oid ZoneEntry { get; } = Entry(17);

    public static void Declare(Mib mib)
    {
        PlayerScalars.Declare(mib, Player);
        StatusScalars.Declare(mib, Status);
        SongTable.Declare(mib, Entry(1));
        GroupTables.Declare(mib, GroupKind.Album, Entry(2), Entry(3));
        GroupTables.Declare(mib, GroupKind.Artist, Entry(4), Entry(5));
        GroupTables.Declare(mib, GroupKind.Genre, Entry(6), Entry(7));
        GroupTables.Declare(mib, GroupKind.Year, Entry(8), Entry(9));
        RequestTable.Declare(mib, Entry(10));
        QueueDetailTable.Declare(mib, Entry(11));
        SearchTables.Declare(mib, Entry(12), Entry(13));
        PlaylistTable.Declare(mib, Entry(14));
        PlaylistEntryTable.Declare(mib, Entry(15));
        HistoryTable.Declare(mib, Entry(16));
        ZoneTable.Declare(mib, ZoneEntry);
        StageTable.Declare(mib, Entry(18));
    }

    private static Oid Entry(uint table) => Root.Append(3, table, 1);
}
