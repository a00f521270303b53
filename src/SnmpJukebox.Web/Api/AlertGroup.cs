using System.Text;
using System.Text.Json.Serialization;
using SnmpJukebox.Core.Announcing;

namespace SnmpJukebox.Web.Api;

// The parts of Alertmanager's webhook that are spoken. The rest of it is skipped.

internal enum AlertStatus
{
    Firing,
    Resolved,
}

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Skip)]
internal sealed record AlertLabels(string? Alertname = null, string? Instance = null);

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Skip)]
internal sealed record AlertAnnotations(string? Summary = null, string? Description = null);

[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Skip)]
internal sealed record Alert(AlertStatus? Status = null, AlertLabels? Labels = null, AlertAnnotations? Annotations = null);

/// <summary>One notification of Alertmanager's webhook. Other fields are ignored.</summary>
[JsonUnmappedMemberHandling(JsonUnmappedMemberHandling.Skip)]
internal sealed record AlertGroup(
    AlertStatus Status,
    IReadOnlyList<Alert?>? Alerts = null,
    uint TruncatedAlerts = 0,
    AlertLabels? CommonLabels = null,
    AlertAnnotations? CommonAnnotations = null)
{
    /// <summary>One text for the whole group, which is never refused as empty, too long or not UTF-8.</summary>
    public string ToSpeech()
    {
        var text = Speakable(CommonAnnotations?.Summary) ?? DescribeAlerts();
        var whole = Status == AlertStatus.Resolved ? $"Resolved: {text}" : text;
        return string.Concat(whole.EnumerateRunes().Take(SpokenText.MostCharacters));
    }

    private static string Describe(Alert alert)
    {
        var name = Speakable(alert.Labels?.Alertname) ?? "An alert";
        var nameAndPlace = Speakable(alert.Labels?.Instance) is { } instance ? $"{name} on {instance}" : name;
        return Speakable(alert.Annotations?.Summary) ?? Speakable(alert.Annotations?.Description) ?? nameAndPlace;
    }

    /// <summary>Null if there is nothing in it to say.</summary>
    private static string? Speakable(string? text)
    {
        // Alertmanager sends the replacement character for bytes that are not UTF-8.
        var tidy = SpokenText.Tidy(text?.Replace((char)Rune.ReplacementChar.Value, ' ') ?? "");
        return SpokenText.ForEngine(tidy) == "" ? null : tidy;
    }

    private string DescribeAlerts()
    {
        // A group that fires also lists those of its alerts that have just been resolved.
        var current = (Alerts ?? []).OfType<Alert>().Where(alert => (alert.Status ?? Status) == Status).ToList();
        var first = Describe(current.FirstOrDefault() ?? new Alert(Status, CommonLabels, CommonAnnotations));
        var count = current.Count + TruncatedAlerts;
        if (count <= 1)
        {
            return first;
        }

        var kind = Speakable(CommonLabels?.Alertname) is { } name ? $"{name} alerts" : "alerts";
        return $"{count} {kind}. The first: {first}";
    }
}
