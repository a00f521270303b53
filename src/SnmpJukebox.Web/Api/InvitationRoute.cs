using System.Collections;
using Microsoft.AspNetCore.Routing;
using QRCoder;
using SnmpJukebox.Core;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <param name="Address">Of the zone's page, for a phone on the network.</param>
/// <param name="Modules">Its QR code without the quiet zone, as rows of "0" and "1". A 1 is dark.</param>
/// <param name="Warning">Why guests could not use it. Empty if nothing is known against it.</param>
internal sealed record Invitation(string Address, string[] Modules, string Warning);

/// <summary>What a poster needs to bring guests to a zone's page.</summary>
internal sealed class InvitationRoute(Jukebox jukebox, Authentication authentication, GuestAddress guestAddress)
{
    // QRCoder puts so many blank modules round a code.
    private const int QuietZone = 4;

    public void Map(RouteGroupBuilder api) => api.MapTag("Invitation")
        .MapGet("/zones/{zone}/invitation", Show)
        .WithSummary("The guests' address for a zone, and its QR code.");

    private static string[] ModulesOf(string address)
    {
        using var code = QRCodeGenerator.GenerateQrCode(address, QRCodeGenerator.ECCLevel.M);
        return [.. code.ModuleMatrix[QuietZone..^QuietZone].Select(Spell)];
    }

    private static string Spell(BitArray row) =>
        string.Concat(row.Cast<bool>().Select(isDark => isDark ? '1' : '0'))[QuietZone..^QuietZone];

    private Invitation Show(HttpContext context, string zone)
    {
        var state = jukebox.State;
        var name = state.Zones[ZoneNames.NumberOf(state, zone, context)].Name;
        var page = guestAddress.For(context);
        var address = $"{page.AbsoluteUri}#{Uri.EscapeDataString(name)}";
        string?[] warnings = [WarnOfReach(page), WarnOfAccess(name)];
        return new Invitation(address, ModulesOf(address), string.Join(' ', warnings.OfType<string>()));
    }

    // A page on loopback that was reached by another name has a proxy in front of it.
    private string? WarnOfReach(Uri page)
    {
        if (!GuestAddress.IsLocal(page.Host))
        {
            return null;
        }

        return guestAddress.ListensOnLoopback
            ? "The page listens on this machine only, out of a phone's reach; change \"listen\" under [web], or open it by its proxy."
            : "This address works on this machine only; open the page by the address that a phone would use.";
    }

    private string? WarnOfAccess(string zone)
    {
        var guestlist = authentication.Guestlist;
        if (guestlist.Guests == WebAccess.None)
        {
            return "Guests must log in; to let them ask for songs, set guest = \"request\" under [web].";
        }

        var isForGuests = guestlist.GuestAllowance.Zones?.Contains(zone, StringComparer.OrdinalIgnoreCase) ?? true;
        return isForGuests ? null : $"Guests may not use {zone}; add it to \"guest_zones\" under [web].";
    }
}
