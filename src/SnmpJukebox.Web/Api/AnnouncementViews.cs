using System.Collections.Immutable;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <param name="Reason">What has gone wrong, or empty. Always empty for a guest who may not control.</param>
internal sealed record DeliveryView(string Zone, DeliveryState State, string Reason);

/// <param name="Message">Empty for speech.</param>
/// <param name="Text">Empty for a message.</param>
/// <param name="Volume">Null for each zone's own level.</param>
/// <param name="Sender">A guest is told nobody's address or community.</param>
internal sealed record AnnouncementView(
    uint Id,
    string Message,
    string Text,
    Priority Priority,
    int? Volume,
    int Repeat,
    string Sender,
    bool IsMine,
    DateTime Time,
    AnnouncementState State,
    IReadOnlyList<DeliveryView> Zones)
{
    /// <summary>It tells only of the visitor's zones. Null if the announcement is for none of them.</summary>
    public static AnnouncementView? Of(JukeboxState state, Announcement row, Visitor visitor)
    {
        var visible = row.Deliveries.Where(delivery => visitor.Actor.MayUse(NameOf(delivery))).ToImmutableArray();
        if (visible.IsEmpty)
        {
            return null;
        }

        return new AnnouncementView(
            Id: row.Id,
            Message: row.Request.Message,
            Text: row.Request.Text,
            Priority: row.Request.Priority,
            Volume: row.Request.Volume,
            Repeat: row.Request.Repeat,
            Sender: visitor.IsGuest ? Requesters.Anonymous(row.Sender) : row.Sender,
            IsMine: row.Sender == visitor.Actor.Name,
            Time: DateTime.SpecifyKind(row.Time, DateTimeKind.Utc),
            State: (row with { Deliveries = visible }).State,
            Zones: [.. visible.Select(delivery => new DeliveryView(NameOf(delivery), delivery.State, ReasonOf(delivery)))]);

        string NameOf(Delivery delivery) => state.Zones[delivery.Zone].Name;

        // It may quote an output or a speech program, with their paths and addresses.
        string ReasonOf(Delivery delivery) => visitor.IsStranger ? "" : delivery.Reason;
    }
}

/// <param name="Summary">The message's name, or the text.</param>
internal sealed record CurrentAnnouncementView(uint Id, string Summary, Priority Priority)
{
    public static CurrentAnnouncementView? Of(Announcement? row) =>
        row is null ? null : new(row.Id, row.Request.Summary, row.Request.Priority);
}

/// <param name="Flaw">Why it does not play, or empty.</param>
internal sealed record MessageView(string Name, MessageSource Source, double Length, string Flaw)
{
    public static MessageView Of(Message message) => new(message.Name, message.Source, message.Length.TotalSeconds, message.Flaw ?? "");
}
