using System.CommandLine;
using SnmpJukebox.Remote.Client;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote.Announcing;

/// <summary>Lists and cancels announcements.</summary>
internal sealed class AnnouncementsCommand : RemoteCommand
{
    private static readonly Option<bool> Every = Terminal.Options.Flag("--all", "All that wait or sound, in any zone.");

    public AnnouncementsCommand()
        : base("announcements", "List the announcements of the last hour, or cancel some.", List)
    {
        OnlyReads = true;
        const string CancelHelp = "Cancel announcements. With no id, the one that sounds in this zone.";
        Add(new RemoteCommand("cancel", CancelHelp, Cancel, ("ID", 0, int.MaxValue), Every));
    }

    private static void List(RemoteCall call) =>
        call.Listing.Table(new RemoteAnnouncements(call.Agent).List().Select(row => row.Cells), "Nothing has been announced in the last hour.");

    // One that cannot be cancelled keeps no other going.
    private static void Cancel(RemoteCall call)
    {
        List<uint> named = [.. call.Operands.Select(text => (uint)Numbers.Whole(text, 1, uint.MaxValue, "An id")).Distinct()];
        var takesAll = call.Parsed.GetValue(Every);
        if (takesAll && named.Count > 0)
        {
            throw CommandException.Usage("Give ids or --all, not both.");
        }

        var announcements = new RemoteAnnouncements(call.Agent);
        var ids = named.Count > 0 ? named : Choose(announcements, takesAll);
        List<(string Sentence, Listing.Cell[] Cells)> results = [];
        List<string> failures = [];
        foreach (var id in ids)
        {
            try
            {
                results.Add(CancelOne(announcements, id));
            }
            catch (CommandException failure)
            {
                failures.Add(failure.Message);
            }
        }

        var nothing = takesAll ? "No announcement waits or sounds." : "No announcement sounds in this zone.";
        call.Listing.DoneTo(ids.Count == 0 ? [nothing] : results.ConvertAll(result => result.Sentence), results.Select(result => result.Cells));
        if (failures.Count > 0)
        {
            throw new CommandException(failures, CommandException.FailedStatus);
        }
    }

    private static List<uint> Choose(RemoteAnnouncements announcements, bool takesAll)
    {
        if (takesAll)
        {
            // The latest first, so that none begins to sound as those before it go.
            return [.. announcements.List().Where(row => !row.HasEnded).Select(row => row.Id).Reverse()];
        }

        return [.. announcements.OpenOrUnheardHere().Where(each => each.Delivery.State == JbAnnounceZoneState.Playing).Select(each => each.Id)];
    }

    private static (string Sentence, Listing.Cell[] Cells) CancelOne(RemoteAnnouncements announcements, uint id)
    {
        var before = announcements.Find(id)
            ?? throw CommandException.Failed($"There is no announcement {id}; `snmpjukebox announcements` lists them.");
        if (before.HasEnded)
        {
            return ($"Announcement {id} had ended already: {before.State}.", before.Cells);
        }

        announcements.Cancel(id);
        if (announcements.Find(id) is not { } after)
        {
            return ($"Announcement {id} ended just then, and its row is gone.", before.Cells);
        }

        if (!after.HasEnded)
        {
            var others = string.Join(", ", after.Deliveries.Where(delivery => !delivery.HasEnded).Select(delivery => delivery.Zone));
            throw CommandException.Failed($"Announcement {id} goes on in {others}, which these credentials may not use.");
        }

        return ($"Cancelled announcement {id}: {after.Summary}", after.Cells);
    }
}
