using SnmpJukebox.Remote.Client;
using SnmpJukebox.Snmp.Managing;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote.Announcing;

/// <summary>Takes one announcement to one agent. Whatever goes wrong there is told in the receipt.</summary>
internal sealed class Sender(RemoteAgent agent, AnnouncementRequest request)
{
    public Receipt Send(bool waits)
    {
        try
        {
            using var standIn = FindOtherWayIn();
            return SendThrough(standIn ?? agent, waits);
        }
        catch (SnmpException fault)
        {
            return new Receipt { Error = agent.Explain(fault) };
        }
        catch (CommandException refusal)
        {
            return new Receipt { Error = refusal.Message };
        }
    }

    // Credentials that are confined to other zones than the first are not let into the default context.
    private RemoteAgent? FindOtherWayIn()
    {
        try
        {
            agent.NeedAnnouncements();
            return null;
        }
        catch (SnmpException fault) when (fault.IsRefusal && agent.Zone == "" && request.Zones is [not "*" and var first, ..])
        {
            var other = agent.InZone(first);
            try
            {
                other.NeedAnnouncements();
                return other;
            }
            catch (SnmpException)
            {
                other.Dispose();
                throw fault;
            }
        }
    }

    private Receipt SendThrough(RemoteAgent way, bool waits)
    {
        var announcements = new RemoteAnnouncements(way);
        var receipt = new Receipt { Id = announcements.Make(request) };
        var id = receipt.Id.Value;
        try
        {
            if (waits)
            {
                return receipt with { Announcement = announcements.WaitForEnd(id) };
            }

            receipt = receipt with { Announcement = announcements.Find(id) };
            return receipt with { Warnings = FindWarnings(way, receipt.Deliveries) };
        }
        catch (SnmpException fault)
        {
            // Without a wait, it is enough that the agent has it.
            var error = $"Announcement {id} was accepted, but its outcome is not known. {way.Explain(fault)}";
            return waits ? receipt with { Error = error } : receipt;
        }
        catch (CommandException loss)
        {
            return receipt with { Error = loss.Message };
        }
    }

    private List<string> FindWarnings(RemoteAgent way, IReadOnlyList<RemoteDelivery> deliveries)
    {
        List<string> warnings = [];
        foreach (var delivery in deliveries)
        {
            try
            {
                if (FindObstacle(way, delivery) is { } obstacle)
                {
                    warnings.Add($"Zone {delivery.Zone} will not hear it: {obstacle}.");
                }
            }
            catch (SnmpException)
            {
                // A master agent may keep these credentials out of the other contexts, and each try would cost a time-out.
                break;
            }
        }

        return warnings;
    }

    private string? FindObstacle(RemoteAgent way, RemoteDelivery delivery)
    {
        if (delivery.HasEnded && delivery.State != JbAnnounceZoneState.Muted)
        {
            return delivery.IsMissed ? delivery.Reason.TrimEnd('.') : null;
        }

        var isEmergency = request.Priority == JbAnnouncePriority.Emergency;
        var level = isEmergency ? Jb.EmergencyVolume : Jb.AnnouncementVolume;
        using var other = request.Zones.Count == 0 ? null : way.InZone(delivery.Zone);
        var zone = (other ?? way).Read(Jb.Mute, level, Jb.Health, Jb.HealthText);
        if (!isEmergency && zone.Has(Jb.Mute) && zone[Jb.Mute].IsTrue)
        {
            return "it is muted, and only an emergency gets through";
        }

        if ((request.Volume ?? zone.Number(level)) == 0)
        {
            return "the level is 0";
        }

        if ((JbHealth?)zone.Number(Jb.Health) == JbHealth.Failed)
        {
            return zone.Text(Jb.HealthText)?.TrimEnd('.');
        }

        return delivery.IsMissed ? delivery.Reason : null;
    }
}
