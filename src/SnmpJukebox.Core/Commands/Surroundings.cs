using SnmpJukebox.Audio.Playing;

namespace SnmpJukebox.Core.Commands;

/// <summary>What the play log needs to know of a transaction, and the state does not say.</summary>
/// <param name="Players">By zone, once it plays.</param>
/// <param name="IsStandIn">The output of the transaction's zone stands in for a missing card, so nothing is heard.</param>
/// <param name="ArePlaysStored">The disk has all the plays of the state that the transaction began with.</param>
internal readonly record struct Surroundings(IReadOnlyList<Player?>? Players, bool IsStandIn, bool ArePlaysStored);
