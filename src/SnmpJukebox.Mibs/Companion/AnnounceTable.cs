using System.Security.Cryptography;
using System.Text;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbAnnounceTable, with jbAnnounceZoneTable and jbMessageTable.</summary>
internal static class AnnounceTable
{
    private static readonly MibColumn[] RequestColumns =
        [Jb.AnnounceMessage, Jb.AnnounceText, Jb.AnnounceZones, Jb.AnnouncePriority, Jb.AnnounceVolume, Jb.AnnounceRepeat];

    public static void Declare(Mib mib)
    {
        mib.Table(Jb.AnnounceTable, view => view.Announcements, row => row.Announcement.Id, Write)
            .Column(Jb.AnnounceMessage, row => row.Announcement.Request.Message)
            .Column(Jb.AnnounceText, row => row.Announcement.Request.Text)
            .Column(Jb.AnnounceZones, row => row.Announcement.Request.Zones)
            .Column(Jb.AnnouncePriority, row => row.Announcement.Request.Priority)
            .Column(Jb.AnnounceVolume, row => LevelOf(row.Announcement, row.State))
            .Column(Jb.AnnounceRepeat, row => row.Announcement.Request.Repeat)
            .Status(Jb.AnnounceStatus)
            .Column(Jb.AnnounceState, row => row.Announcement.State)
            .Column(Jb.AnnounceSummary, row => row.Announcement.Request.Summary)
            .Column(Jb.AnnounceSender, row => row.Announcement.Sender)
            .Column(Jb.AnnounceTime, row => Units.DateAndTime(row.Announcement.Time))
            .Column(Jb.AnnounceReason, row => row.Announcement.Worst.Reason);

        mib.Table(Jb.AnnounceZoneTable, view => view.Deliveries, row => new RowIndex(row.Id, (uint)row.Delivery.Zone + 1))
            .Column(Jb.AnnounceZoneName, row => row.ZoneName)
            .Column(Jb.AnnounceZoneState, row => row.Delivery.State)
            .Column(Jb.AnnounceZoneReason, row => row.Delivery.Reason);

        mib.Table(Jb.MessageTable, view => view.Messages, row => row.Index)
            .Column(Jb.MessageName, row => row.Message.Name)
            .Column(Jb.MessageMilliseconds, row => row.Message.Flaw is null ? Units.Milliseconds(row.Message.Length) : 0)
            .Column(Jb.MessageSource, row => row.Message.Source);
    }

    /// <summary>Tells a request from others, in a few bytes.</summary>
    public static string RetryKey(AnnouncementRequest request)
    {
        var whole = $"{request.Message}\0{request.Text}\0{request.Zones}\0{request.Priority} {request.Volume} {request.Repeat}";
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(whole)), 0, 16);
    }

    /// <summary>A text that no agent could take has the error of a wrong value, and not that of an inconsistent one.</summary>
    public static ErrorStatus StatusOf(Refusal refusal, AnnouncementRequest request)
    {
        if (refusal == Refusal.NotNow && request.IsSpeech && SpokenText.FindFlaw(request.Text) is not null)
        {
            return SpokenText.IsTooLong(request.Text) ? ErrorStatus.WrongLength : ErrorStatus.WrongValue;
        }

        return refusal == Refusal.NoSuchEntry ? ErrorStatus.InconsistentValue : refusal.ToStatus();
    }

    private static int LevelOf(Announcement announcement, JukeboxState state) =>
        AnnouncementCues.LevelOf(announcement.Request, state.Zones[announcement.Deliveries[0].Zone].Modes);

    private static RowError Write(Edit edit, RowWrite row)
    {
        var found = edit.Transaction.State.Announcements.Find(row.Index.First);
        var status = row.Status(Jb.AnnounceStatus);
        if (status == RowStatus.CreateAndGo)
        {
            return Create(edit, row);
        }

        if (status == RowStatus.Destroy)
        {
            return found is null ? RowError.None : Destroy(edit, found).At(Jb.AnnounceStatus);
        }

        if (found is null)
        {
            return new RowError(Jb.AnnounceStatus, status is null ? ErrorStatus.InconsistentName : ErrorStatus.InconsistentValue);
        }

        var changed = RequestColumns.FirstOrDefault(column => row[column] is not null);
        return changed is null ? RowError.None : new RowError(changed, ErrorStatus.InconsistentValue);
    }

    private static RowError Create(Edit edit, RowWrite row)
    {
        var request = new AnnouncementRequest
        {
            Message = row.Text(Jb.AnnounceMessage) ?? "",
            Text = row.Text(Jb.AnnounceText) ?? "",
            Zones = row.Text(Jb.AnnounceZones) ?? "",
            Priority = (Priority?)row.Number(Jb.AnnouncePriority) ?? Priority.Normal,
            Volume = (int?)row.Number(Jb.AnnounceVolume),
            Repeat = (int?)row.Number(Jb.AnnounceRepeat) ?? 1,
        };
        var exists = edit.Transaction.State.Announcements.Find(row.Index.First) is not null;
        if (edit.IsRetry($"jbAnnounce {row.Index} {RetryKey(request)}") && exists)
        {
            return RowError.None;
        }

        var refusal = edit.Transaction.Announcements.Make(row.Index.First, request);
        var isIncomplete = row[Jb.AnnounceMessage] is null && row[Jb.AnnounceText] is null;
        return isIncomplete ? refusal.At(Jb.AnnounceStatus) : new RowError(ColumnToBlame(refusal, request, row), StatusOf(refusal, request));
    }

    private static MibColumn ColumnToBlame(Refusal refusal, AnnouncementRequest request, RowWrite row) => refusal switch
    {
        Refusal.UnknownId => Jb.AnnounceMessage,
        Refusal.NoSuchEntry or Refusal.NotAllowed => Jb.AnnounceZones,
        Refusal.NotNow when request.IsSpeech => row[Jb.AnnounceText] is null ? Jb.AnnounceMessage : Jb.AnnounceText,
        _ => Jb.AnnounceStatus,
    };

    // The retry of a cancel must not go on to remove the row that tells of it.
    private static Refusal Destroy(Edit edit, Announcement found)
    {
        if (edit.IsRetry($"jbAnnounce {found.Id} {found.Time.Ticks} destroy"))
        {
            return Refusal.None;
        }

        var announcements = edit.Transaction.Announcements;
        return found.HasEnded ? announcements.Forget(found.Id) : announcements.Cancel(found.Id);
    }
}
