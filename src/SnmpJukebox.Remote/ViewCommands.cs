using System.CommandLine;
using SnmpJukebox.Remote.Client;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote;

/// <summary>The remote commands that show something.</summary>
internal static class ViewCommands
{
    private const int DefaultLimit = 50;

    private static readonly Option<string> Limit = new("--limit") { HelpName = "COUNT", Description = $"Default: {DefaultLimit}." };

    private static readonly (string, MibColumn)[] HistoryColumns =
    [
        ("time", Jb.HistoryTime),
        ("id", Jb.HistorySongId),
        ("title", Jb.HistoryTitle),
        ("artist", Jb.HistoryArtist),
        ("requester", Jb.HistoryRequester),
        ("ending", Jb.HistoryEnding),
    ];

    private static readonly (string, MibColumn)[] ZoneColumns =
    [
        ("name", Jb.ZoneName),
        ("state", Jb.ZoneState),
        ("queue", Jb.ZoneQueueLength),
        ("volume", Jb.ZoneVolume),
        ("health", Jb.ZoneHealth),
        ("output", Jb.ZoneOutput),
        ("groups", Jb.ZoneGroups),
    ];

    public static IEnumerable<Command> All =>
    [
        new RemoteCommand("status", "Show what plays, the controls and the health.", Status) { OnlyReads = true },
        new RemoteCommand("watch", "Show a live view, with keys for the transport.", Watch) { OnlyReads = true },
        new RemoteCommand("queue", "List the queue. Position 1 is what plays.", Queue) { OnlyReads = true },
        new RemoteCommand("search", "Find songs by their title, artist or album.", Search, ("TEXT", 1, int.MaxValue), Limit),
        new RemoteCommand("history", "List what has played, the latest first.", History, options: Limit) { OnlyReads = true },
        new RemoteCommand("zones", "List the zones.", Zones) { OnlyReads = true },
        new RemoteCommand("messages", "List the recordings that can be announced.", Messages) { OnlyReads = true },
    ];

    private static void Status(RemoteCall call) => call.Listing.Fields(RemoteStatus.Of(call.Agent).Cells);

    private static void Queue(RemoteCall call) => call.Listing.Table(call.Queue.List(), "The queue is empty.");

    private static int LimitOf(RemoteCall call) =>
        call.Parsed.GetValue(Limit) is { } text ? (int)Numbers.Whole(text, 1, RemoteLibrary.MostMatches, "The limit") : DefaultLimit;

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
        var limit = LimitOf(call);
        var found = call.Library.Search(call.Text);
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
        call.Listing.Table(call.Agent.Cells(latest, HistoryColumns), "Nothing has played yet.");
    }

    private static void Zones(RemoteCall call)
    {
        call.Agent.NeedCompanion();
        call.Listing.Table(call.Agent.Cells(ZoneColumns), "There are no zones.");
    }

    private static void Messages(RemoteCall call)
    {
        call.Agent.NeedAnnouncements();
        var rows = call.Agent.Table(Jb.MessageName, Jb.MessageMilliseconds, Jb.MessageSource);
        call.Listing.Table(rows.Select(CellsOf), "There are no messages.");

        static Listing.Cell[] CellsOf(Reading row)
        {
            var seconds = row[Jb.MessageMilliseconds].Number / 1000.0;
            var shown = seconds > 0 ? FormattableString.Invariant($"{seconds:0.0} s") : "does not play";
            return [row.Cell("name", Jb.MessageName), new("length", seconds) { Shown = shown }, row.Cell("source", Jb.MessageSource)];
        }
    }
}
