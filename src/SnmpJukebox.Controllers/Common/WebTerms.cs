using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Controllers.Common;

/// <summary>What the HTTP languages take from [web], whether or not the page is served.</summary>
/// <param name="HostNames">By which they may be reached, beside addresses and localhost.</param>
internal sealed record WebTerms(IReadOnlyList<string> HostNames, Guestlist Guestlist);
