using SnmpJukebox.Mibs.Binding;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>SNMP-JUKEBOX-MIB.</summary>
internal static class CompanionModule
{
    public static void Declare(Mib mib)
    {
        PlayerScalars.Declare(mib);
        StatusScalars.Declare(mib);
        SongTable.Declare(mib);
        GroupTables.Declare(mib);
        RequestTable.Declare(mib);
        QueueDetailTable.Declare(mib);
        SearchTables.Declare(mib);
        PlaylistTable.Declare(mib);
        PlaylistEntryTable.Declare(mib);
        HistoryTable.Declare(mib);
        ZoneTable.Declare(mib);
        StageTable.Declare(mib);
        AnnounceScalars.Declare(mib);
        AnnounceTable.Declare(mib);
        ScheduleScalars.Declare(mib);
        ScheduleTables.Declare(mib);
        StationTable.Declare(mib);
    }
}
