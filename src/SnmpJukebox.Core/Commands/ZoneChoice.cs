using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Commands;

/// <summary>The zones that a list of names and groups stands for, or why an actor cannot have them.</summary>
/// <param name="Zones">Their numbers, rising.</param>
internal sealed record ZoneChoice(IReadOnlyList<int> Zones, Verdict Verdict)
{
    /// <param name="names">With commas between. * is all that the actor may use.</param>
    /// <param name="ownZone">What no names at all stand for.</param>
    public static ZoneChoice Of(string names, JukeboxState state, int ownZone, Actor actor)
    {
        if (string.IsNullOrWhiteSpace(names))
        {
            return Chosen([ownZone]);
        }

        SortedSet<int> chosen = [];
        foreach (var name in names.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).DefaultIfEmpty(names))
        {
            var isAll = name == AnnouncementRequest.EveryZone;
            var zones = state.Zones.Index().Where(zone => isAll ? actor.MayUse(zone.Item.Name) : zone.Item.AnswersTo(name)).ToList();
            if (zones.Count == 0)
            {
                return Refused(Refusal.NoSuchEntry, $"There is no zone or group \"{name}\". There are: {KnownNames(state, actor)}.");
            }

            if (!zones.All(zone => actor.MayUse(zone.Item.Name)))
            {
                return Refused(Refusal.NotAllowed, $"\"{name}\" lies outside the zones that these credentials may use.");
            }

            chosen.UnionWith(zones.Select(zone => zone.Index));
        }

        return Chosen([.. chosen]);
    }

    private static ZoneChoice Chosen(int[] zones) => new(zones, new Verdict(Refusal.None, null));

    private static ZoneChoice Refused(Refusal refusal, string sentence) => new([], new Verdict(refusal, sentence));

    private static string KnownNames(JukeboxState state, Actor actor)
    {
        var zones = state.Zones.Where(zone => actor.MayUse(zone.Name)).ToList();
        var groups = zones.SelectMany(zone => zone.Setup.Groups).Distinct(StringComparer.OrdinalIgnoreCase);
        return string.Join(", ", zones.Select(zone => zone.Name).Concat(groups));
    }
}
