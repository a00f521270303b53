using Microsoft.AspNetCore.Routing;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

internal sealed record Move(uint Position);

internal sealed record Rearrangement(QueueAction Action);

internal sealed record StageChange(bool IsOn);

/// <summary>Changing a zone's controls and queue, and starting a scan.</summary>
internal sealed class ChangeRoutes(Changes changes)
{
    public void Map(RouteGroupBuilder api)
    {
        var routes = api.MapTag("ChangeRoutes");
        routes.MapPost("/rescan", Rescan).WithSummary("Starts a scan.");

        var zone = routes.MapGroup("/zones/{zone}");
        zone.MapPatch("", ChangeZone).WithSummary("The transport and the controls.");
        zone.MapPatch("/queue", RearrangeQueue).WithSummary("Clears or shuffles the queue.");
        zone.MapPatch("/queue/{index}", MoveEntry).WithSummary("Moves an entry.");
        zone.MapDelete("/queue/{index}", RemoveEntry).WithSummary("Removes an entry.");
        zone.MapPatch("/stages/{id}", SwitchStage).WithSummary("Switches a stage on or off.");
    }

    private Done Rescan(HttpContext context)
    {
        var step = new Step(transaction => transaction.Rescan(), Jb.Rescan.Spell(JbRescan.Start));
        return changes.Make(context, zone: null, step);
    }

    private Done ChangeZone(HttpContext context, string zone, ZoneChange change) => changes.Make(context, zone, _ => change.Steps());

    private Done RearrangeQueue(HttpContext context, string zone, Rearrangement body)
    {
        var step = new Step(transaction => transaction.Queue.Do(body.Action), Jb.QueueAction.Spell(body.Action));
        return changes.Make(context, zone, step);
    }

    private Done MoveEntry(HttpContext context, string zone, uint index, Move move)
    {
        var step = new Step(transaction => transaction.Queue.Move(index, move.Position), Jb.QueuePosition.Spell(index, move.Position));
        return changes.Make(context, zone, step);
    }

    private Done RemoveEntry(HttpContext context, string zone, uint index)
    {
        var step = new Step(transaction => transaction.Queue.Remove(index), Au.QueueEntryStatus.Spell(index, RowStatus.Destroy));
        return changes.Make(context, zone, step);
    }

    private Done SwitchStage(HttpContext context, string zone, uint id, StageChange change)
    {
        var stage = Enum.IsDefined((Stage)id) ? (Stage)id : throw ProblemException.NotFound("stage");
        var binding = Jb.StageEnabled.Spell(id, ZoneSetting.NumberOf(change.IsOn).GetValueOrDefault());
        var step = new Step(transaction => transaction.Controls.Switch(stage, change.IsOn), binding)
        {
            WhenNotNow = "That stage cannot be switched off.",
        };
        return changes.Make(context, zone, step);
    }
}
