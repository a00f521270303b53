using SnmpJukebox.Core.Playback;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>Finds the zone that a route names, in any case of letters.</summary>
internal static class ZoneNames
{
    public static int NumberOf(JukeboxState state, string name)
    {
        foreach (var (number, zone) in state.Zones.Index())
        {
            if (zone.Name.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return number;
            }
        }

        throw ProblemException.NotFound("zone");
    }
}
