using Microsoft.AspNetCore.Routing;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>Alertmanager's webhook. It retries after a 5xx, so only a refusal that will pass by itself has one.</summary>
internal sealed class AlertmanagerRoute(Announcer announcer)
{
    // 16 KiB for each of 500 alerts.
    private const int LargestBody = 8 * 1024 * 1024;

    private static readonly string[] Parameters = ["zones", "priority"];

    public void Map(RouteGroupBuilder api) => api.MapTag(ApiDescription.AnnouncementsTag)
        .MapPost("/alertmanager", Speak)
        .WithMetadata(Announcer.Guard, new BodyLimit(LargestBody))
        .WithSummary("Takes Alertmanager's webhook, and speaks once for the group. The priority is routine, normal or emergency.");

    // A misspelt "zones" would send every alarm to the wrong room.
    private static void CheckQuery(IQueryCollection query)
    {
        if (query.Keys.Except(Parameters, StringComparer.OrdinalIgnoreCase).FirstOrDefault() is { } unknown)
        {
            throw ProblemException.Invalid($"There is no parameter \"{unknown}\". There are: {string.Join(", ", Parameters)}.");
        }
    }

    private static Priority PriorityOf(string? word, AlertStatus status)
    {
        if (word is null)
        {
            return Priority.Normal;
        }

        var priority = EnumWords.Find<Priority>(word)
            ?? throw ProblemException.Invalid($"The priority is one of: {string.Join(", ", EnumWords.AllOf(typeof(Priority)))}.");

        // Good news must not hold up an alarm, nor sound the siren if speech fails.
        var isGoodNews = status == AlertStatus.Resolved;
        return isGoodNews && priority == Priority.Emergency ? Priority.Normal : priority;
    }

    private Announced Speak(HttpContext context, AlertGroup group, string? zones, string? priority)
    {
        CheckQuery(context.Request.Query);
        var request = new AnnouncementRequest
        {
            Text = group.ToSpeech(),
            Zones = zones ?? "",
            Priority = PriorityOf(priority, group.Status),
        };
        return announcer.Announce(context, request, statusWhenFull: StatusCodes.Status503ServiceUnavailable);
    }
}
