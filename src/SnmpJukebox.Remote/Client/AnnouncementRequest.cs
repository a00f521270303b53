using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Remote.Client;

/// <summary>What to announce, and how. It has a message or a text. What is null is left to the agent.</summary>
internal sealed record AnnouncementRequest
{
    public string? Message { get; init; }

    public string? Text { get; init; }

    /// <summary>Names of zones and groups, or *. None stands for the zone that is asked.</summary>
    public IReadOnlyList<string> Zones { get; init; } = [];

    public JbAnnouncePriority Priority { get; init; } = JbAnnouncePriority.Normal;

    public long? Volume { get; init; }

    public long? Repeat { get; init; }

    /// <summary>The columns of its row in jbAnnounceTable. The first is never jbAnnounceZones, which tells two refusals apart.</summary>
    public List<(MibColumn Column, SnmpValue Value)> Columns()
    {
        List<(MibColumn, SnmpValue)> columns = [Message is null ? (Jb.AnnounceText, Text!) : (Jb.AnnounceMessage, Message)];
        if (Zones.Count > 0)
        {
            columns.Add((Jb.AnnounceZones, string.Join(',', Zones)));
        }

        if (Volume is { } volume)
        {
            columns.Add((Jb.AnnounceVolume, volume));
        }

        if (Repeat is { } repeat)
        {
            columns.Add((Jb.AnnounceRepeat, repeat));
        }

        columns.Add((Jb.AnnouncePriority, (long)Priority));
        columns.Add((Jb.AnnounceStatus, (long)RowStatus.CreateAndGo));
        return columns;
    }
}
