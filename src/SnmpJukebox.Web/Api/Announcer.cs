using System.Text;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <param name="Snmpset">A line that does the same over SNMP.</param>
internal sealed record Announced(uint Id, string Snmpset);

/// <summary>Makes an announcement for a visitor, whichever route has asked.</summary>
internal sealed class Announcer(Changes changes)
{
    public static GuardedBy Guard { get; } = new(Operation.Announce, "Announcing takes the level write, or announce = true.");

    /// <param name="statusWhenFull">For when too many are waiting.</param>
    public Announced Announce(HttpContext context, AnnouncementRequest request, int statusWhenFull = StatusCodes.Status409Conflict)
    {
        if (request.FindFlaw() is { } flaw)
        {
            throw ProblemException.Invalid(flaw);
        }

        if (Encoding.UTF8.GetByteCount(request.Zones) > Jb.AnnounceZones.Values.Most)
        {
            throw ProblemException.Invalid($"The list of zones is at most {Jb.AnnounceZones.Values.Most} bytes long.");
        }

        uint id = 0;
        var done = changes.Make(context, zone: null, transaction =>
        {
            id = transaction.State.Announcements.NextId;

            // The line names the row after this one, so that it works when it is pasted.
            var bindings = BindingsOf(request, row: id + 1);
            return [new Step(edit => edit.Announcements.Make(id, request), [.. bindings]) { StatusWhenFull = statusWhenFull }];
        });
        return new Announced(id, done.Snmpset);
    }

    private static IEnumerable<string> BindingsOf(AnnouncementRequest request, uint row)
    {
        // Control characters must not reach the terminal that the line is pasted into.
        var what = request.IsSpeech ? SpokenText.Tidy(request.Text) : request.Message.Trim();
        var options = OptionsOf(request, row).ToList();
        if (options.Count == 0)
        {
            return [(request.IsSpeech ? Jb.Say : Jb.PlayMessage).Spell(row: 0, what)];
        }

        var column = request.IsSpeech ? Jb.AnnounceText : Jb.AnnounceMessage;
        return [column.Spell(row, what), .. options, Jb.AnnounceStatus.Spell(row, RowStatus.CreateAndGo)];
    }

    private static IEnumerable<string> OptionsOf(AnnouncementRequest request, uint row)
    {
        if (SpokenText.Tidy(request.Zones) is [_, ..] zones)
        {
            yield return Jb.AnnounceZones.Spell(row, zones);
        }

        if (request.Priority != Priority.Normal)
        {
            yield return Jb.AnnouncePriority.Spell(row, request.Priority);
        }

        if (request.Volume is { } volume)
        {
            yield return Jb.AnnounceVolume.Spell(row, volume);
        }

        if (request.Repeat != 1)
        {
            yield return Jb.AnnounceRepeat.Spell(row, request.Repeat);
        }
    }
}
