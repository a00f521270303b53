using System.CommandLine;
using SnmpJukebox.Terminal;
using static SnmpJukebox.Remote.MibValues;

namespace SnmpJukebox.Remote;

/// <summary>The remote commands that show something.</summary>
internal static class ViewCommands
{
    private const int DefaultLimit = 50;

    private static readonly Option<string> Limit = new("--limit") { HelpName = "COUNT", Description = $"Default: {DefaultLimit}." };

    public static IEnumerable<Command> All =>
    [
        new RemoteCommand("status", "Show what plays, the controls and the health.", call => call.Listing.Fields(RemoteStatus.Of(call.Agent).Cells)) { OnlyReads = true },
        new RemoteCommand("watch", "Show a live view, with keys for the transport.", Watch) { OnlyReads = true },
        new RemoteCommand("queue", "List the queue. Position 1 is what plays.", call => call.Listing.Table(call.Queue.List(), "The queue is empty.")) { OnlyReads = true },
        new RemoteCommand("search", "Find songs by their title, artist or album.", Search, ("TEXT", 1, int.MaxValue), Limit),
        new RemoteCommand("history", "List what has played, the latest first.", History, options: Limit) { OnlyReads = true },
        new RemoteCommand("zones", "List the zones.", Zones) { OnlyReads = true },
    ];

    private static int LimitOf(RemoteCall call) => call.Parsed.GetValue(Limit) is { } text ? (int)Numbers.Whole(text, 1, RemoteLibrary.MostMatches, "The limit") : DefaultLimit;

    private static void Watch(RemoteCall call)
    {
        using var interruption = new Interruption();
        var view = new WatchView(call.Agent, () => ConnectionOptions.Connect(call.Parsed, willChange: true));
        if (LiveLines.IsPossible && !call.Listing.IsJson)
        {
            view.Show(interruption.Token);
        }
        else
        {
            view.Follow(call.Listing, interruption.Token);
        }
    }

    private static void Search(RemoteCall call)
    {
        var (limit, found) = (LimitOf(call), call.Library.Search(string.Join(' ', call.Operands)));
        call.Listing.Table(call.Library.Songs(found.Take(limit)).Select(song => song.Cells), "No song matches.");
        if (found.Count > limit)
        {
            Console.Error.WriteLine($"These are the best {limit}; --limit shows more.");
        }
    }

    private static void History(RemoteCall call)
    {
        call.Agent.NeedCompanion();
        var latest = call.Agent.Column(Jb.HistorySongId).Select(row => row.Index).Reverse().Take(LimitOf(call));
        call.Listing.Table(
            call.Agent.Rows(latest, Jb.HistoryTime, Jb.HistorySongId, Jb.HistoryTitle, Jb.HistoryArtist, Jb.HistoryRequester, Jb.HistoryEnding).Select(row => (Listing.Cell[])
            [
                new("time", DateAndTime(row.Cells[0])), new("id", row.Cells[1].Number), new("title", row.Cells[2].Text), new("artist", row.Cells[3].Text),
                new("requester", row.Cells[4].Text), new("ending", Endings.NameOf(row.Cells[5])),
            ]),
            "Nothing has played yet.");
    }

    private static void Zones(RemoteCall call)
    {
        call.Agent.NeedCompanion();
        call.Listing.Table(
            call.Agent.Table(Jb.ZoneName, Jb.ZoneState, Jb.ZoneQueueLength, Jb.ZoneVolume, Jb.ZoneHealth, Jb.ZoneOutput).Select(row => (Listing.Cell[])
            [
                new("name", row.Cells[0].Text), new("state", PlayStates.NameOf(row.Cells[1])), new("queue", row.Cells[2].Number), new("volume", row.Cells[3].Number),
                new("health", Healths.NameOf(row.Cells[4])), new("output", row.Cells[5].Text),
            ]),
            "There are no zones.");
    }
}
