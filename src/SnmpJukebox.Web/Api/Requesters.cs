using System.Net;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>What a visitor is told of who has asked for something.</summary>
internal static class Requesters
{
    private const string At = " at ";
    private const string Guest = "guest";

    public static string NameFor(Visitor visitor, string requester) => visitor.IsStranger ? Anonymous(requester) : requester;

    /// <summary>Those who share a credential are named like "community 1 at 192.0.2.7". Any other name stays as it is.</summary>
    public static string Anonymous(string requester)
    {
        var place = requester.LastIndexOf(At, StringComparison.Ordinal);
        var endsInAddress = place >= 0 && IPAddress.TryParse(requester.AsSpan(place + At.Length), out _);
        if (!endsInAddress)
        {
            return requester;
        }

        return requester[..place] == Guest ? Guest : "someone";
    }
}
