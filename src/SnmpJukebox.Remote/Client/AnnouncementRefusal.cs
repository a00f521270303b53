using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Remote.Client;

/// <summary>Says why an agent has refused an announcement, from the error and the column that it blames.</summary>
internal static class AnnouncementRefusal
{
    public static string Explain(RemoteAgent agent, AnnouncementRequest request, ErrorStatus status, MibColumn? blamed)
    {
        var zones = string.Join(',', request.Zones);
        if (status is ErrorStatus.NoAccess or ErrorStatus.AuthorizationError)
        {
            return blamed == Jb.AnnounceZones
                ? $"\"{zones}\" reaches outside the zones that these credentials may use; * stands for all that they may."
                : "These credentials may not announce; use ones with announce = true, or with write access.";
        }

        if (status == ErrorStatus.ResourceUnavailable)
        {
            return AgentsWords(agent, "are waiting") ?? "Too many announcements are waiting; only an emergency is taken now.";
        }

        if (blamed == Jb.AnnounceMessage)
        {
            return AgentsWords(agent, $"message \"{request.Message}\"")
                ?? $"There is no message \"{request.Message}\"; `snmpjukebox messages` lists them.";
        }

        if (blamed == Jb.AnnounceZones)
        {
            return AgentsWords(agent, request.Zones.Select(zone => $"group \"{zone}\""))
                ?? $"\"{zones}\" names an unknown zone or group; `snmpjukebox zones` lists them.";
        }

        if (blamed == Jb.AnnounceText && status == ErrorStatus.InconsistentValue)
        {
            return AgentsWords(agent, "\"speech\"") ?? "The player has no speech program; install espeak-ng there.";
        }

        if (blamed == Jb.AnnounceText && status == ErrorStatus.WrongValue)
        {
            return "There is nothing to say: the text has only brackets and control characters.";
        }

        return RemoteAgent.Describe(status, "The agent does not take that announcement.");
    }

    // jbLastRefusal knows more, but among many senders it may tell of another's request. It counts if it is about ours.
    private static string? AgentsWords(RemoteAgent agent, params IEnumerable<string> subjects) =>
        agent.LastRefusal is { } sentence && subjects.Any(subject => sentence.Contains(subject, StringComparison.Ordinal)) ? sentence : null;
}
