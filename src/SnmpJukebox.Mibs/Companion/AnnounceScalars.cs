using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>The scalars that make, tune and count a zone's announcements.</summary>
internal static class AnnounceScalars
{
    public static void Declare(Mib mib)
    {
        mib.Writable(Jb.Say, _ => "", (edit, text) => Announce(edit, new AnnouncementRequest { Text = text.Text }));
        mib.Writable(Jb.PlayMessage, _ => "", (edit, name) => Announce(edit, new AnnouncementRequest { Message = name.Text }));
        mib.Setting(Jb.AnnouncementVolume, ZoneSetting.AnnouncementVolume);
        mib.Setting(Jb.EmergencyVolume, ZoneSetting.EmergencyVolume);
        mib.Setting(Jb.DuckLevel, ZoneSetting.DuckLevel);
        mib.Scalar(Jb.AnnounceNextIndex, view => view.State.Announcements.NextId);
        mib.Scalar(Jb.CurrentAnnouncement, view => view.State.Announcements.PlayingIn(view.ZoneNumber)?.Request.Summary ?? "");
        mib.Scalar(Jb.AnnouncementsNotHeard, view => view.Zone.AnnouncementsNotHeard);
    }

    private static ErrorStatus Announce(Edit edit, AnnouncementRequest request)
    {
        if (edit.IsRetry($"announce {AnnounceTable.RetryKey(request)}"))
        {
            return ErrorStatus.NoError;
        }

        var refusal = edit.Transaction.Announcements.Make(edit.Transaction.State.Announcements.NextId, request);
        return AnnounceTable.StatusOf(refusal, request);
    }
}
