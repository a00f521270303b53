using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Plays;
using SnmpJukebox.Core.Tests.Announcing;

namespace SnmpJukebox.Core.Tests.Plays;

/// <summary>The message "offer" lasts 1 s.</summary>
public sealed class AnnouncementRowTests : IDisposable
{
    private readonly Venue _venue = new Venue { ZoneWithoutCard = 2 }.WithMessage("offer", Signals.Noise(1, 1));

    [Fact]
    public void AnnouncementInSeveralZones_HasARowInEachWithItsOutcome()
    {
        _venue.Zones = ["hall", "cafe", "patio"];
        _venue.Start().Do(edit => edit.Controls.ChangeModes("mute", modes => modes with { IsMuted = true }), zone: 1);

        _venue.Announce(new AnnouncementRequest { Message = "offer", Zones = "*", Repeat = 3 });
        _venue.Finish();

        string[] expected =
        [
            "cafe announcement offer manager 0 muted: the zone is muted, or the level is 0",
            "hall announcement offer manager 3 heard: ",
            "patio announcement offer manager 0 outputFailed: there is no sound card",
        ];
        var rows = _venue.Log().Select(row =>
            $"{row["zone"]} {row["kind"]} {row["title"]} {row["requester"]} {row.Seconds:0.#} {row["ending"]}: {row["reason"]}");
        Assert.Equal(expected, rows.Order());
    }

    [Fact]
    public void AnnouncementOverASong_LeavesTheSongOneRow()
    {
        _venue.WithSong("a", Signals.Noise(3, 2)).Start().Play("a");
        _venue.Advance(1);

        _venue.AnnounceReady("offer");
        _venue.Finish();

        _venue.AssertLog(("a played", 3), ("offer heard", 1));
    }

    [Fact]
    public void CancelledOrExpired_HasWhatItSounded_AndOneThatNeverDidHasTheTimeOfAsking()
    {
        var endless = StartEndless();
        _venue.Advance(1.5);
        _venue.Time.Advance(TimeSpan.FromSeconds(1));
        var asked = _venue.Time.GetUtcNow();
        var waiting = _venue.Announce("chime");
        _venue.Time.Advance(AnnouncementList.LongestWait);
        _venue.WaitFor(waiting, DeliveryState.Expired);

        _venue.Cancel(endless);

        _venue.AssertLog(("offer cancelled", 1.5), ("chime expired", 0));
        Assert.Equal(asked, _venue.Log()[1].When);
    }

    [Fact]
    public void CrashDuringAnAnnouncement_KeepsOneRowWithTheSecondsBeforeAndAfter()
    {
        var endless = StartEndless();
        _venue.Advance(2.1);
        _venue.WaitUntil(() => _venue.Log() is [{ Seconds: >= 2 }]);
        var before = _venue.Log()[0].Seconds;

        _venue.Crash();
        _venue.WaitUntilHeld();
        _venue.Advance(0.5);
        _venue.Cancel(endless);

        _venue.AssertLog(("offer cancelled", before + 0.5));
    }

    [Theory]
    [InlineData(false, 10_241)]
    [InlineData(true, RecentPlays.MostWaiting + 1)]
    public void ThousandsEndingAtOnce_AreAllKept_OrOnAFullDiskAsManyAsMayWait(bool isDiskFull, int kept)
    {
        _venue.Zones = [.. Enumerable.Range(0, 64).Select(number => $"zone{number}")];
        var log = _venue.Start().Jukebox.PlayLog;
        if (isDiskFull)
        {
            LoggedRows.Sqlite(log.DatabasePath, "CREATE TRIGGER no_room BEFORE INSERT ON play BEGIN SELECT raise(ABORT, 'full'); END");
        }

        _venue.Do(edit => MakeAndCancel(edit, count: 160, zones: "*"));
        _venue.Do(edit => MakeAndCancel(edit, count: 1, zones: ""));
        LoggedRows.Sqlite(log.DatabasePath, "DROP TRIGGER IF EXISTS no_room");
        log.Tend();

        Assert.Equal([$"{kept}"], LoggedRows.Sqlite(log.DatabasePath, "SELECT count(*) FROM play"));
        var health = isDiskFull ? "The play log has lost 240 of its rows, because they could not be stored." : "All is well.";
        _venue.WaitUntil(() => _venue.Jukebox.Statuses[0].Health.Text == health);
    }

    public void Dispose() => _venue.Dispose();

    private static Refusal MakeAndCancel(Transaction edit, int count, string zones)
    {
        for (var made = 0; made < count; made++)
        {
            var id = edit.State.Announcements.NextId;
            Assert.Equal(Refusal.None, edit.Announcements.Make(id, new AnnouncementRequest { Message = "offer", Zones = zones }));
            Assert.Equal(Refusal.None, edit.Announcements.Cancel(id));
        }

        return Refusal.None;
    }

    private uint StartEndless()
    {
        _venue.Start().Output.Allow(1);
        var id = _venue.AnnounceReady("offer", Priority.Emergency, AnnouncementRequest.UntilCancelled);
        _venue.WaitUntilHeld();
        _venue.Advance(0.01);
        _venue.WaitFor(id, DeliveryState.Playing);
        return id;
    }
}
