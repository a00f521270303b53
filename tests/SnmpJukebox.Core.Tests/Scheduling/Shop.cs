using System.Globalization;
using Microsoft.Extensions.Logging;
using Microsoft.Extensions.Time.Testing;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Searching;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Tests.Scheduling;

/// <summary>A timer's announcement in one zone.</summary>
internal sealed record Sounding(DateTime Time, int Zone, string Timer);

/// <summary>
/// The real state, store and scheduler on a fake clock, with no threads and no sound. Where no zone is named, the first is meant.
/// </summary>
internal sealed class Shop : IDisposable, ILogger
{
    public static readonly Actor Manager = new("manager", "the manager", MayControl: true);
    public static readonly Actor Guest = new("guest", "a guest", MayControl: false);

    private readonly TempFolder _folder = new();
    private readonly FakeTimeProvider _time = new();
    private Database? _database;
    private DateTime _due;

    /// <summary>The second is in the group "upstairs".</summary>
    public string[] Zones { get; set; } = ["floor", "cafe"];

    public Catalogue Catalogue { get; set; } = Songs.Numbered(20);

    public Schedule Settings { get; set; } = Schedule.Empty;

    public bool IsClockSynchronised { get; set; }

    public bool IsLibraryKnown { get; set; } = true;

    /// <summary>Otherwise each ends as soon as it has been noted.</summary>
    public bool KeepsAnnouncements { get; set; }

    /// <summary>The scheduler steps when it says that something is due, and at least this often.</summary>
    public TimeSpan Pace { get; set; } = TimeSpan.FromMinutes(1);

    public StateKeeper Keeper { get; private set; } = null!;

    public Scheduler Scheduler { get; private set; } = null!;

    public List<Sounding> Soundings { get; } = [];

    public List<string> Logged { get; } = [];

    public string DatabasePath => _folder["jukebox.db"];

    public DateTime Now => _time.GetUtcNow().UtcDateTime;

    public JukeboxState State => Keeper.State;

    public ZoneState Zone => State.Zones[0];

    /// <summary>The slot's name, or "closed".</summary>
    public string Holding => Zone.IsClosed ? "closed" : Zone.Standing!.SlotName;

    public string? Trouble => Scheduler.TroubleIn(0);

    /// <summary>In the first zone, as "01-04 09:00:00+01 Bell".</summary>
    public IEnumerable<string> Heard => Soundings
        .Where(sounding => sounding.Zone == 0)
        .Select(sounding => string.Create(
            CultureInfo.InvariantCulture, $"{Settings.LocalTimeOf(sounding.Time):MM-dd HH:mm:sszz} {sounding.Timer}"));

    /// <summary>In Berlin.</summary>
    public void Start(string time, params string[] rows) => Start(Rows.Instant(time), Rows.Of(Rows.Berlin, rows));

    public void Start(DateTime time, Schedule settings)
    {
        Settings = settings;
        Crash(time);
    }

    public void Crash(string backAt) => Crash(Rows.Instant(backAt));

    /// <summary>Starts again from what is stored, and nothing is stored on the way out.</summary>
    public void Crash(DateTime? backAt = null)
    {
        Close();
        File.AppendAllBytes(DatabasePath, []);
        _database = Database.Open(DatabasePath, Schema.Steps);
        _database.Execute("PRAGMA synchronous = OFF");
        var store = new StateStore(_database, Catalogue, Zones);
        store.SetUp(state => state with
        {
            Schedule = state.Schedule.WithSettings(Settings),
            Zones = [.. state.Zones.Select((zone, number) => zone with { Setup = new() { Groups = number == 1 ? ["upstairs"] : [] } })],
        });
        Keeper = new StateKeeper(store, new SongSearch(new SearchIndex(_database)), _time, this);
        Scheduler = new Scheduler(Keeper, () => IsClockSynchronised, () => IsLibraryKnown, this);
        SetClock(backAt ?? Now);
    }

    public void Reload(params string[] rows)
    {
        Settings = Rows.Of(Settings.TimeZone.Id, rows);
        Keeper.Record(0, transaction => transaction.Schedule.SetSettings(Settings));
        Step();
    }

    public void SetClock(string time) => SetClock(Rows.Instant(time));

    public void SetClock(DateTime time)
    {
        _time.AdjustTime(time);
        Step();
    }

    public void RunUntil(string time) => RunUntil(Rows.Instant(time));

    public void RunUntil(DateTime end)
    {
        while (Now < end)
        {
            Assert.True(_due > Now, "The scheduler would spin.");
            SetClock(new[] { _due, Now + Pace, end }.Min());
        }
    }

    public void Step()
    {
        var before = State.Announcements;
        _due = Scheduler.Step();
        if (State.Announcements == before)
        {
            return;
        }

        var made = State.Announcements.Rows.Where(row => before.Find(row.Id) is null).ToList();
        Soundings.AddRange(made.SelectMany(row => row.Deliveries, (row, delivery) => new Sounding(Now, delivery.Zone, row.Sender)));
        if (!KeepsAnnouncements)
        {
            Keeper.Record(0, transaction => made.ForEach(row => End(transaction, row)));
        }
    }

    public Verdict Try(Actor actor, Func<Transaction, Refusal> command, int zone = 0)
    {
        using var transaction = Keeper.Begin(zone, actor);
        var refusal = command(transaction);
        Assert.True(refusal != Refusal.None || transaction.TryCommit());
        return new Verdict(refusal, transaction.Explanation);
    }

    public void Do(Func<Transaction, Refusal> command, Actor? actor = null)
    {
        Assert.Equal(Refusal.None, Try(actor ?? Manager, command).Refusal);
        Step();
    }

    public void Set(ZoneSetting setting, long value) => Do(edit => edit.Controls.Set(setting, value));

    public void Request(uint song, Actor actor, RequestPlace place = RequestPlace.End) =>
        Do(edit => edit.Requests.Make(new Request(song, Place: place)), actor);

    public void MakePlaylist(uint id, string name, params uint[] songs) => Do(edit =>
    {
        var refusal = edit.Playlists.Create(id, name);
        Assert.All(songs, song => Assert.Equal(Refusal.None, edit.Playlists.Add(id, song)));
        return refusal;
    });

    public void SetCatalogue(Catalogue catalogue)
    {
        Catalogue = catalogue;
        Keeper.Record(0, transaction => transaction.SetCatalogue(catalogue));
        Step();
    }

    /// <summary>Ends the playing song as the player would, and gives its id.</summary>
    public uint FinishSong()
    {
        var playing = Zone.Queue.Playing!;
        Keeper.Record(0, transaction => transaction.Transport.Finish(playing.Ticket, hasFailed: false));
        return playing.SongId;
    }

    public List<uint> FinishSongs(int count) => [.. Enumerable.Range(0, count).Select(_ => FinishSong())];

    public void Dispose()
    {
        Close();
        _folder.Dispose();
    }

    void ILogger.Log<T>(LogLevel logLevel, EventId eventId, T state, Exception? exception, Func<T, Exception?, string> formatter) =>
        Logged.Add(formatter(state, exception));

    bool ILogger.IsEnabled(LogLevel logLevel) => true;

    IDisposable? ILogger.BeginScope<T>(T state) => null;

    private static void End(Transaction transaction, Announcement row)
    {
        transaction.Announcements.Cancel(row.Id);
        transaction.Announcements.Forget(row.Id);
    }

    private void Close()
    {
        Scheduler?.Dispose();
        Keeper?.Dispose();
        _database?.Dispose();
    }
}
