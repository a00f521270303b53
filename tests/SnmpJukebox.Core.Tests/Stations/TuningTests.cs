using SnmpJukebox.Audio.Live;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Stations;
using SnmpJukebox.Core.Tests.Announcing;
using SnmpJukebox.Core.Tests.Plays;

namespace SnmpJukebox.Core.Tests.Stations;

public sealed class TuningTests : IDisposable
{
    private const short SongLevel = -8192;

    private readonly FakeStudio _studio = new();
    private readonly Venue _venue = new Venue().WithSong("song", Signals.Flat(20, SongLevel)).WithMessage("bell", Signals.Flat(0.3, 5000));
    private StationSetup[] _stations = [Named("Head office")];

    public TuningTests() => _venue.Configure = options => options with
    {
        Stations = _stations,
        StartReceiving = (_, buffer, observer) => _studio.Start(buffer, observer),
    };

    private LiveFeed Feed => _venue.Zone.Tuning!.Station.Reception.Feed;

    private HealthReport Health => _venue.Jukebox.Statuses[0].Health;

    public void Dispose()
    {
        _venue.Dispose();
        _studio.Dispose();
    }

    [Fact]
    public void ZonesOnOneStation_ShareOneConnection_WhichEndsWithTheLastListener()
    {
        _venue.Zones = ["hall", "bar"];
        _venue.Start();
        Assert.False(_studio.IsListenedTo);

        GoLive();
        Tune(zone: 1);
        _venue.WaitUntil(() => _venue.Outputs[1].Left.Contains(FakeStudio.Level));

        Assert.Equal((PlayState.Playing, 0), (_venue.Zone.State, _venue.Zone.Queue.Entries.Count));
        _venue.Do(edit => edit.Transport.SetState(PlayState.Paused), zone: 0);
        _venue.Set(ZoneSetting.Autoplay, (long)AutoplaySource.Off, zone: 1);
        PassUntil(() => !_studio.IsListenedTo);
        Assert.Equal(1, _studio.Connections);
    }

    [Fact]
    public void LineThatFails_GivesWayToTheFallbackWithNoGap_AndReturnsWhenSteadyAndTheSongEnds()
    {
        _venue.Start().Set(ZoneSetting.Repeat, (long)RepeatMode.One);
        GoLive(seconds: 3);
        _venue.Output.Allow(Signals.Frames(6));

        _studio.Fail();
        PassUntil(() => _venue.Output.IsHolding && Health.Health == Core.Health.Degraded);

        Assert.Equal("The zone is on its fallback, since the station Head office has failed: the connection was refused.", Health.Text);
        Assert.Equal(SongLevel, _venue.Output.Left[^1]);
        Assert.InRange(_venue.Output.Left.Count(sample => sample == 0), 0, 20);
        Assert.InRange(_venue.Output.Left.LargestStep(), 0, 5);

        _venue.WaitUntil(() => Feed.State == FeedState.Down);
        _studio.Send(seconds: 35);
        _venue.WaitUntil(() => Feed.State == FeedState.Live);
        Pass(seconds: 14);
        Pass(seconds: 0.5);
        Assert.False(_venue.Zone.Tuning!.IsCued);
        PassUntil(() => _venue.Zone.Tuning!.IsCued);
        Assert.NotNull(_venue.Zone.Queue.Playing);

        _venue.Output.AllowAll();
        _venue.WaitUntil(() => _venue.Output.Left[^1] == FakeStudio.Level && Health.Health == Core.Health.Ok);
        Assert.Equal(Ending.Played, Assert.Single(_venue.Zone.History).Ending);
        Assert.Equal(1u, _venue.Zone.Tuning!.Station.Reception.Reconnections);
    }

    [Fact]
    public void ClickOnADeadLine_IsNotSteady()
    {
        _stations = [Named("Head office") with { Fallback = StationSetup.ParseFallback("silence") }];
        _venue.Start();
        Tune();
        _studio.Fail();
        _venue.WaitUntil(() => _venue.Zone.Tuning!.Trouble is not null);

        _studio.Send(seconds: 0.1);
        _studio.SendSilence(seconds: 25);
        _venue.WaitUntil(() => Feed.State == FeedState.Live);
        Pass(seconds: 16);
        Pass(seconds: 0.5);

        Assert.False(_venue.Zone.Tuning!.IsCued);
        _studio.Send(seconds: 10);
        _venue.WaitUntil(() => _venue.Zone.IsLive);
    }

    [Fact]
    public void StationAfterARunOfRequests_IsCountedInThePlayLogAtOnce()
    {
        _venue.Start();
        GoLive();
        PassUntil(() => _venue.Zone.Tuning!.CountedTo > TimeSpan.FromSeconds(2));
        for (var count = 0; count < 6; count++)
        {
            _venue.Request("song", RequestPlace.End);
        }

        PassUntil(() => _venue.Zone.History.Count > 0);
        _venue.WaitUntil(() => _venue.Zone.IsLive && _venue.Output.Left[^1] == FakeStudio.Level);
        _venue.Do(edit => edit.Transport.SetState(PlayState.Stopped));

        Assert.Equal(2, _venue.Log().Count(row => row["kind"] == "station"));
    }

    [Fact]
    public void NetworkThatIsDownAtTheStart_GivesTheFallback()
    {
        _venue.Start();
        GoLive();
        _venue.Restart();
        _venue.Output.Allow(Signals.Frames(1));

        _studio.Fail();

        _venue.WaitUntil(() => _venue.Output.Left[^1] == SongLevel && Health.Health == Core.Health.Degraded);
    }

    [Fact]
    public void FallbackOfSilence_LeavesTheZoneIdleAndDegraded()
    {
        _stations = [Named("Head office") with { Fallback = StationSetup.ParseFallback(" Silence") }];
        _venue.Start();
        Tune();

        _studio.Fail();

        _venue.WaitUntil(() => Health.Text.StartsWith("The zone is silent, since", StringComparison.Ordinal));
        Assert.Equal((PlayState.Idle, 0), (_venue.Zone.State, _venue.Output.Frames));
    }

    [Theory]
    [InlineData(RequestPlace.End)]
    [InlineData(RequestPlace.Interrupt)]
    public void Request_CutsInAfterAFade_AndTheStationReturns(RequestPlace place)
    {
        _venue.Start();
        GoLive();

        _venue.Request("song", place);
        PassUntil(() => _venue.Zone.History.Count == 1 && _venue.Output.Left[^1] == FakeStudio.Level);

        var samples = _venue.Output.Left;
        Assert.InRange(samples[..Array.FindIndex(samples, sample => sample < 0)].LargestStep(), 0, 5);
        Assert.InRange(samples.Count(sample => sample == SongLevel), Signals.Frames(19.9), Signals.Frames(20));
    }

    [Fact]
    public void AnnouncementThatWaitsForTheSongsEnd_IsHeardOverAStation()
    {
        _venue.Start();
        GoLive();

        var id = _venue.Announce("bell", Priority.Routine);

        PassUntil(() => _venue.DeliveryOf(id).State == DeliveryState.Heard);
        PassUntil(() => _venue.Output.Left[^1] == FakeStudio.Level);
    }

    [Fact]
    public void PersonWhoTunes_EndsAutoplaysSong()
    {
        _venue.Start().Output.Allow(1);
        _venue.Set(ZoneSetting.Autoplay, (long)AutoplaySource.Library);

        Tune();

        Assert.True(_venue.Zone.IsLive);
    }

    [Fact]
    public void EachTitle_IsARowOfThePlayLog()
    {
        _venue.Start();
        Tune();
        _studio.Send(seconds: 5, "Ada Quill - Rooms");
        _studio.Send(seconds: 20, "Bo Fenwick - Halls");

        PassUntil(() => _venue.Zone.Tuning!.Title == "Bo Fenwick - Halls" && _venue.Output.Frames > Signals.Frames(7));
        _venue.Do(edit => edit.Transport.SetState(PlayState.Stopped));

        var rows = _venue.Log().Where(row => row["title"] != "Head office").ToList();
        Assert.Equal(["Ada Quill - Rooms", "Bo Fenwick - Halls"], rows.Select(row => row["title"]));
        Assert.All(rows, row => Assert.Equal(("station", "Head office"), (row["kind"], row["album"])));
    }

    [Fact]
    public void Station_KeepsItsIdWhateverTheSettingsGainOrLose()
    {
        _venue.Start();
        GoLive();

        _venue.Jukebox.ReloadStations([Named("New"), Named("HEAD OFFICE") with { Urls = _stations[0].Urls }]);
        Assert.Equal(["1 HEAD OFFICE", "2 New"], Listed());
        Assert.Equal(FeedState.Live, Feed.State);

        _stations = [Named("Third"), Named("New")];
        _venue.Restart();
        Assert.Equal(["2 New", "3 Third"], Listed());
        _venue.WaitUntil(() => Health.Text == "The zone's station is not in the settings, so the library plays.");
        _venue.WaitUntil(() => _venue.Zone.Queue.Playing is not null);

        IEnumerable<string> Listed() => _venue.Jukebox.State.Stations.Select(station => $"{station.Id} {station.Name}");
    }

    private static StationSetup Named(string name) => new(name, [new Uri("http://radio.example.org/shop")]);

    private void Tune(int zone = 0)
    {
        _venue.Set(ZoneSetting.AutoplayStation, 1, zone);
        _venue.Set(ZoneSetting.Autoplay, (long)AutoplaySource.Station, zone);
    }

    private void GoLive(double seconds = 30)
    {
        Tune();
        _studio.Send(seconds);
        _venue.WaitUntil(() => _venue.Output.Left.Contains(FakeStudio.Level));
    }

    // Until the tuner has seen the new time.
    private void Pass(double seconds)
    {
        var feed = _venue.Jukebox.State.Stations[0].Reception.Feed;
        _venue.Time.Advance(TimeSpan.FromSeconds(seconds));
        _venue.WaitUntil(() => feed.Playhead is { Speed: 0 } || feed.Playhead.Timestamp == _venue.Time.GetTimestamp());
    }

    private void PassUntil(Func<bool> condition) => Wait.Until(() =>
    {
        if (condition())
        {
            return true;
        }

        Pass(seconds: 0.2);
        return false;
    });
}
