using System.Net;
using SnmpJukebox.Core.Commands;

namespace SnmpJukebox.Web.Admission;

/// <summary>Who has made a request, and what they may do.</summary>
/// <param name="Name">An account's or a token's. Null for a guest.</param>
internal sealed record Visitor(string? Name, WebAccess Access, Allowance Allowance, IPAddress Address)
{
    public bool IsGuest => Name is null;

    /// <summary>A guest who may not control, and so learns nothing of the installation or of other people.</summary>
    public bool IsStranger => IsGuest && Access < WebAccess.Write;

    public Actor Actor => field ??= new(Name ?? $"guest at {Address}", $"web {Name ?? "guest"} at {Address}", Access == WebAccess.Write)
    {
        Zones = Allowance.Zones,
        MayRequest = Access >= WebAccess.Request,
        MayAnnounce = Allowance.MayAnnounce,
        RequestLimit = Allowance.RequestLimit,
    };

    /// <summary>For a request that has passed the <see cref="AccessGate"/>.</summary>
    public static Visitor Of(HttpContext context) =>
        context.Features.Get<Visitor>() ?? throw new InvalidOperationException("The route is not behind the access gate.");
}
