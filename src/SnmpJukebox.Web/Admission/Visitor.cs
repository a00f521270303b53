using System.Net;
using SnmpJukebox.Core.Commands;

namespace SnmpJukebox.Web.Admission;

/// <summary>Who has made a request, and their level of access.</summary>
/// <param name="Name">Null for a guest.</param>
internal sealed record Visitor(string? Name, WebAccess Access, IPAddress Address)
{
    public bool IsGuest => Name is null;

    public Actor Actor => new(Name ?? $"guest at {Address}", $"web {Name ?? "guest"} at {Address}", Access == WebAccess.Write);

    /// <summary>For a request that has passed the <see cref="AccessFilter"/>.</summary>
    public static Visitor Of(HttpContext context) =>
        context.Features.Get<Visitor>() ?? throw new InvalidOperationException("The route has no access filter.");
}
