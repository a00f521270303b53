using SnmpJukebox.Audio.Stages;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Playback;
using static SnmpJukebox.Core.Tests.Announcing.Signals;

namespace SnmpJukebox.Core.Tests.Announcing;

/// <summary>Announcements that go wrong, and what is kept of them.</summary>
public sealed class OutcomeTests : IDisposable
{
    private static readonly short[] Notice = Noise(0.3, seed: 1);
    private static readonly short[] Fire = Noise(0.2, seed: 2);
    private static readonly short[] Song = Noise(1, seed: 3);
    private static readonly TimeSpan Tick = TimeSpan.FromTicks(1);

    private Venue _venue = Furnish(new Venue());

    private SteppedOutput Output => _venue.Output;

    private static short[] Siren
    {
        get
        {
            var mono = BuiltInMessages.Compose(BuiltInMessages.Siren).Samples;
            var samples = new short[mono.Length];
            Pcm16.Convert(mono, samples);
            return samples;
        }
    }

    [Theory]
    [InlineData("Normal", "deleted")]
    [InlineData("Normal", "damaged")]
    [InlineData("Emergency", "deleted")]
    [InlineData("Emergency", "damaged")]
    public void FileSpoiltWhileItWaits_FailsAndAnEmergencySoundsTheSiren(string priority, string fault)
    {
        Begin("notice", Priority.Emergency);
        var id = _venue.Announce("fire", Enum.Parse<Priority>(priority), repeat: 2);
        Spoil("fire", fault);
        _venue.Finish();

        short[] sirens = priority == "Emergency" ? [.. Siren, .. Siren] : [];
        AssertSame([.. Notice, .. sirens], Output.Right);
        Assert.Equal(DeliveryState.Failed, _venue.DeliveryOf(id).State);
        Assert.Equal(fault == "deleted" ? "the file is gone" : "it is not audio in a format that plays", _venue.DeliveryOf(id).Reason);
        Assert.Equal(1u, _venue.Zone.AnnouncementsNotHeard);
    }

    [Fact]
    public void FileThatBreaksOffHalfWay_IsNotHeardAndTheSirenFollows()
    {
        File.WriteAllBytes(_venue.MessagePath("fire"), ShortenWriter.Encode(Fire.OnTheRight())[..^3000]);
        var id = _venue.Start().Announce("fire", Priority.Emergency);
        _venue.Finish();

        var sounded = Output.Frames - Siren.Length;
        Assert.InRange(sounded, 1, Fire.Length - 1);
        AssertSame([.. Fire[..sounded], .. Siren], Output.Right);
        Assert.Equal(DeliveryState.Failed, _venue.DeliveryOf(id).State);
    }

    [Fact]
    public void DamagedMessage_LeavesTheMusicUntouched()
    {
        Spoil("fire", "damaged");
        _venue.Start().Play("song");
        var id = _venue.AnnounceReady("fire");
        _venue.Finish();

        AssertSame(Song, Output.Left);
        Assert.Equal(DeliveryState.Failed, _venue.DeliveryOf(id).State);
    }

    [Theory]
    [InlineData("whole")]
    [InlineData("damaged")]
    [InlineData("hanging")]
    public void SirenFromAFile_WinsUnlessItFailsToo(string condition)
    {
        Spoil("fire", "damaged");
        _venue.WithMessage("siren", Notice).Start();
        if (condition == "damaged")
        {
            Spoil("siren", condition);
        }

        using var hang = condition == "hanging" ? new HangingFile(_venue.MessagePath("siren")) : null;
        _venue.Announce("fire", Priority.Emergency);
        _venue.Finish();

        AssertSame(condition == "whole" ? Notice : Siren, Output.Right);
    }

    [Fact]
    public void SirenThatStoodInAndIsCancelled_HasFailed()
    {
        Spoil("fire", "damaged");
        var id = Begin("fire", Priority.Emergency, AnnouncementRequest.UntilCancelled);
        _venue.Cancel(id);
        _venue.Finish();

        AssertSame(Siren[..1000], Output.Right[..1000]);
        Assert.Equal(DeliveryState.Failed, _venue.DeliveryOf(id).State);
        Assert.Equal(AnnouncementState.NotHeard, Assert.Single(_venue.Ended).State);
    }

    [Fact]
    public void MessageOverFiveMinutes_Fails()
    {
        const int Rate = 1000;
        File.WriteAllBytes(_venue.MessagePath("fire"), Media.Wav(new short[2 * Rate * 301], Rate));
        var id = _venue.Start().Announce("fire");
        _venue.Finish();

        Assert.Equal((DeliveryState.Failed, "it is longer than 5 minutes"), (_venue.DeliveryOf(id).State, _venue.DeliveryOf(id).Reason));
    }

    [Fact]
    public void OutputThatFailsAtTheLastBlock_IsNotHeardAndTheMusicReturns()
    {
        _venue.Start().Play("song");
        var id = _venue.AnnounceReady("notice");
        _venue.Advance(0.35);
        Assert.Equal(Notice.Length - Frames(0.01), Output.Right.Trimmed().Length);
        Output.IsBroken = true;
        _venue.WaitFor(id, DeliveryState.OutputFailed);
        Output.IsBroken = false;
        _venue.Finish();

        Assert.Equal(0, Output.Right.TimesWhole(Notice.At(70)));
        AssertSame(Song[^Frames(0.3)..], Output.Left[^Frames(0.3)..]);
    }

    [Fact]
    public void EndlessEmergency_GoesOnWhenAFailedOutputIsBack()
    {
        var id = _venue.Start().AnnounceReady("notice", Priority.Emergency, repeat: 0);
        _venue.Advance(0.1);
        _venue.WaitFor(id, DeliveryState.Playing);
        Output.IsBroken = true;
        _venue.WaitUntil(() => _venue.Jukebox.Statuses[0].Health.Health == Health.Failed);

        Output.IsBroken = false;
        _venue.Advance(1);

        Assert.Equal(DeliveryState.Playing, _venue.DeliveryOf(id).State);
        Assert.True(Output.Right.TimesWhole(Notice) > 0);
    }

    [Fact]
    public void ZonesThatFailOrHang_HoldUpNoOther()
    {
        _venue.Dispose();
        _venue = Furnish(new Venue { Zones = ["broken", "stuck", "cardless", "muted", "well"], ZoneWithoutCard = 2 }).Start();
        _venue.Outputs[0].IsBroken = true;
        _venue.Outputs[1].Allow(1);
        _venue.Set(ZoneSetting.Mute, ZoneSetting.On, zone: 3);
        var id = _venue.Announce(new AnnouncementRequest { Message = "notice", Zones = "*" });
        _venue.WaitFor(id, DeliveryState.Heard, zone: 4);
        AssertSame(Notice.At(70), _venue.Outputs[4].Right);
        Assert.Empty(_venue.Ended);
        _venue.Finish();

        var ended = Assert.Single(_venue.Ended);
        Assert.Equal(AnnouncementState.PartlyHeard, ended.State);
        Assert.Equal("OutputFailed Heard OutputFailed Muted Heard", string.Join(' ', ended.Deliveries.Select(delivery => delivery.State)));
        Assert.Equal([1u, 0, 1, 1, 0], _venue.Jukebox.State.Zones.Select(zone => zone.AnnouncementsNotHeard));
    }

    [Fact]
    public void StandInForAMissingCard_HearsNotEvenAnEmergency()
    {
        _venue.Dispose();
        _venue = Furnish(new Venue { ZoneWithoutCard = 0 }).Start();
        var id = _venue.Announce("fire", Priority.Emergency, AnnouncementRequest.UntilCancelled);
        _venue.Finish();

        Assert.Equal((DeliveryState.OutputFailed, "there is no sound card"), (_venue.DeliveryOf(id).State, _venue.DeliveryOf(id).Reason));
        Assert.Equal(0, Output.Frames);
    }

    [Fact]
    public void TenMinutesOfWaiting_ExpireAllButAnEmergency()
    {
        var playing = Begin("notice", Priority.Emergency);
        var emergency = _venue.Announce("fire", Priority.Emergency);
        uint[] overdue = [_venue.Announce("fire"), _venue.Announce("fire", Priority.Routine)];
        _venue.Time.Advance(Tick);
        var later = _venue.Announce("notice");
        _venue.Time.Advance(TimeSpan.FromMinutes(10) - Tick);
        Array.ForEach(overdue, id => _venue.WaitFor(id, DeliveryState.Expired));
        _venue.Finish();

        AssertSame([.. Notice, .. Fire, .. Notice.At(70)], Output.Right);
        Assert.Equal([.. overdue, playing, emergency, later], _venue.Ended.Select(row => row.Id));
        Assert.Equal(2u, _venue.Zone.AnnouncementsNotHeard);
    }

    [Fact]
    public void LongTimeSwitchedOff_LeavesOnlyAnEmergencyToSound()
    {
        var emergency = Begin("notice", Priority.Emergency, repeat: 10);
        var normal = _venue.Announce("fire");
        _venue.Crash(meanwhile: () => _venue.Time.Advance(TimeSpan.FromDays(1)));
        _venue.Finish();

        Assert.Equal(DeliveryState.Expired, _venue.DeliveryOf(normal).State);
        Assert.Equal([normal, emergency], _venue.Ended.Select(row => row.Id));
        Assert.Equal(0, Output.Right.TimesWhole(Fire.At(70)));
    }

    [Fact]
    public void FinishedRow_GoesAfterAnHourFromMemoryAndDisk()
    {
        var old = _venue.Start().Announce("fire");
        _venue.Finish();
        _venue.Time.Advance(Tick);
        var young = _venue.Announce("fire");
        _venue.Finish();
        _venue.Time.Advance(TimeSpan.FromHours(1) - Tick);
        _venue.WaitUntil(() => _venue.Announcements.Find(old) is null);
        _venue.Restart();

        Assert.Equal([young], _venue.Announcements.Rows.Select(row => row.Id));
    }

    [Fact]
    public void OverAThousandExpireAtOnce_EachIsToldOfAndTheOldestGo()
    {
        const uint Count = 1050;
        var playing = Begin("notice", Priority.Emergency);
        var request = new AnnouncementRequest { Text = "The link is down" };
        _venue.Do(edit => Enumerable.Range(0, (int)Count).Select(_ => edit.Announcements.Make(edit.State.Announcements.NextId, request)).Max());
        _venue.Time.Advance(TimeSpan.FromMinutes(10));
        _venue.WaitUntil(() => _venue.Announcements.Rows.Count == 1001);

        Assert.Equal([playing, playing + Count - 999], _venue.Announcements.Rows.Take(2).Select(row => row.Id));
        _venue.Finish();
        Assert.Equal(Count + 1, (uint)_venue.Ended.Count);
    }

    [Fact]
    public void EveryField_IsTheSameAfterARestart()
    {
        _venue.Zones = ["hall", "café"];
        _venue.Start().Set(ZoneSetting.Mute, ZoneSetting.On, zone: 1);
        _venue.Set(ZoneSetting.DuckLevel, 25);
        _venue.Set(ZoneSetting.AnnouncementVolume, 55);
        _venue.Set(ZoneSetting.EmergencyVolume, 0);
        _venue.Time.Advance(TimeSpan.FromTicks(1_234_567));
        _venue.Announce(new() { Message = "NOTICE", Zones = "café, hall", Priority = Priority.Routine, Volume = 33, Repeat = 2 });
        _venue.Announce(new AnnouncementRequest { Text = "Привет, 'x'; \"y\" 🔔", Priority = Priority.Emergency, Repeat = 0 });
        _venue.Do(edit => edit.Announcements.Make(uint.MaxValue, new AnnouncementRequest { Message = "fire", Volume = 0 }));
        var forgotten = _venue.Announce("fire");
        _venue.Finish();
        _venue.Do(edit => edit.Announcements.Forget(forgotten));
        var before = _venue.Announcements;
        var modes = _venue.Zone.Modes;
        _venue.Crash();

        Assert.Equal(3, before.Rows.Count);
        Assert.Equal(before.Rows.Select(Describe), _venue.Announcements.Rows.Select(Describe));
        Assert.Equal(forgotten + 1, _venue.Announcements.NextId);
        Assert.Equal(modes, _venue.Zone.Modes);

        static object Describe(Announcement row) => (row.Id, row.Request, row.Sender, row.Time, string.Join(", ", row.Deliveries.Select(
            delivery => (delivery.Zone, delivery.Turn, delivery.State, delivery.Since.Ticks, delivery.Reason))));
    }

    [Fact]
    public void ZonesReorderedOrRemoved_KeepOnlyTheirOwnOutcomes()
    {
        _venue.Zones = ["hall", "cafe", "yard"];
        _venue.Start().Set(ZoneSetting.Mute, ZoneSetting.On, zone: 1);
        var everywhere = _venue.Announce(new AnnouncementRequest { Message = "fire", Zones = "*" });
        _venue.Announce(new AnnouncementRequest { Message = "fire", Zones = "yard" });
        _venue.Finish();
        _venue.Restart(meanwhile: () => _venue.Zones = ["cafe", "hall"]);

        var row = Assert.Single(_venue.Announcements.Rows);
        Assert.Equal(everywhere, row.Id);
        Assert.Equal([(0, DeliveryState.Muted), (1, DeliveryState.Heard)], row.Deliveries.Select(delivery => (delivery.Zone, delivery.State)));
    }

    public void Dispose() => _venue.Dispose();

    private static Venue Furnish(Venue venue) => venue.WithSong("song", Song).WithMessage("notice", Notice).WithMessage("fire", Fire);

    private uint Begin(string message, Priority priority, int repeat = 1)
    {
        _venue.Start().Output.Allow(1);
        var id = _venue.Announce(message, priority, repeat);
        _venue.WaitUntilHeld();
        _venue.Advance(0.05);
        _venue.WaitFor(id, DeliveryState.Playing);
        return id;
    }

    private void Spoil(string message, string fault)
    {
        if (fault == "deleted")
        {
            File.Delete(_venue.MessagePath(message));
        }
        else
        {
            File.WriteAllText(_venue.MessagePath(message), "no sound");
        }
    }
}
