namespace SnmpJukebox.Web.Admission;

/// <summary>What an account, a token or the guests may do beyond their level, and what holds them back within it.</summary>
/// <param name="Zones">The names of the zones to which they are confined. Null is all.</param>
/// <param name="RequestLimit">How many songs each may have waiting in a zone. Null is any number.</param>
internal sealed record Allowance(bool MayAnnounce = false, IReadOnlyList<string>? Zones = null, int? RequestLimit = null);
