using SnmpJukebox.Core.Playback;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>The zones as one visitor knows them. For someone who is confined, the others do not exist.</summary>
internal static class ZoneNames
{
    public static IEnumerable<int> NumbersFor(JukeboxState state, Visitor visitor) =>
        Enumerable.Range(0, state.Zones.Length).Where(number => visitor.Actor.MayUse(state.Zones[number].Name));

    /// <summary>Finds the zone that a route names, in any case of letters.</summary>
    public static int NumberOf(JukeboxState state, string name, HttpContext context)
    {
        foreach (var number in NumbersFor(state, Visitor.Of(context)))
        {
            if (state.Zones[number].Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return number;
            }
        }

        throw ProblemException.NotFound("zone");
    }
}
