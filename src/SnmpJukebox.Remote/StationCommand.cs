using SnmpJukebox.Remote.Client;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote;

internal sealed class StationCommand()
    : RemoteCommand("station", "List the stations, or tune the zone to one and set it playing.", Run, ("NAME", 0, int.MaxValue))
{
    private static readonly (string Name, MibColumn Column)[] Columns =
    [
        ("name", Jb.StationName),
        ("state", Jb.StationState),
        ("zones", Jb.StationListeners),
        ("buffered", Jb.StationBufferedSeconds),
        ("reconnections", Jb.StationReconnections),
        ("fallback", Jb.StationFallback),
        ("title", Jb.StationTitle),
        ("last_error", Jb.StationLastError),
    ];

    private static void Run(RemoteCall call)
    {
        if (call.Operands is [])
        {
            List(call);
        }
        else
        {
            Tune(call);
        }
    }

    private static void List(RemoteCall call)
    {
        call.Agent.NeedStations();
        var rows = call.Agent.Table([.. Columns.Select(each => each.Column)]);
        call.Listing.Table(rows.Select(CellsOf), "There are no stations; add a [[station]] to the agent's settings file.");
    }

    private static Listing.Cell[] CellsOf(Reading row) =>
        [new("id", row.Index), .. Columns.Select(each => row.Cell(each.Name, each.Column))];

    private static void Tune(RemoteCall call)
    {
        var station = call.Library.ChooseStation(call.Text, call.Listing);
        call.Agent.Set(
            "That station has just gone from the settings.",
            Jb.AutoplayStation.To(station.Id),
            Jb.Autoplay.To(JbAutoplay.Station),
            Jb.PlayState.To(JbPlayState.Playing));

        var status = RemoteStatus.Of(call.Agent);
        call.Listing.Done($"Tuned to {station.Name}.", status.Cells);
        if (status.IsOnFallback)
        {
            Listing.Warn("The station has failed, so the zone is on its fallback; `snmpjukebox status` says why.");
        }
        else if (status.QueueLength > 0)
        {
            Listing.Warn("The queue plays first; `snmpjukebox clear` empties it.");
        }
    }
}
