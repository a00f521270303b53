using SnmpJukebox.Mibs.Binding;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbStationTable. It has no column for the URLs, which may hold secrets.</summary>
internal static class StationTable
{
    public static void Declare(Mib mib) => mib.Table(Jb.StationTable, view => view.Stations, row => row.Station.Id)
        .Column(Jb.StationName, row => row.Station.Name)
        .Column(Jb.StationState, row => row.Station.Reception.Feed.State)
        .Column(Jb.StationTitle, row => row.Station.Reception.Feed.Title)
        .Column(Jb.StationBufferedSeconds, row => Units.Seconds(row.Station.Reception.Feed.Buffered))
        .Column(Jb.StationReconnections, row => row.Station.Reception.Reconnections)
        .Column(Jb.StationLastError, row => row.Station.Reception.LastError)
        .Column(Jb.StationFallback, row => row.Station.Setup.FallbackText)
        .Column(Jb.StationListeners, row => row.State.Zones.Count(zone => zone.Tuning?.Station.Id == row.Station.Id));
}
