using System.Collections.Immutable;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Playback;

/// <summary>Everything that a request can read, at one moment.</summary>
/// <param name="Properties">Small values that other layers keep here, to have them stored in the same transaction.</param>
public sealed record JukeboxState(Catalogue Catalogue, ImmutableArray<ZoneState> Zones, ImmutableDictionary<string, string> Properties);
