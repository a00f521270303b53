using Microsoft.Extensions.Logging;
using SnmpJukebox.Audio.Live;
using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Backups;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Levelling;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Demo;
using SnmpJukebox.Core.Library.Scanning;
using SnmpJukebox.Core.Library.Searching;
using SnmpJukebox.Core.Library.Text;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Plays;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Core.Stations;
using SnmpJukebox.Core.Stations.Receiving;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core;

/// <param name="MusicFolders">Full paths. With none, the demo library plays.</param>
public sealed record JukeboxOptions(string StateFolder, IReadOnlyList<string> MusicFolders, IReadOnlyList<string> ZoneNames)
{
    public LegacyText LegacyText { get; init; } = LegacyText.Auto;

    /// <summary>What is left out of the music folders, as lines of a .gitignore.</summary>
    internal IReadOnlyList<string> ExcludePatterns { get; init; } = [];

    internal AnnouncingOptions Announcing { get; init; } = new();

    /// <summary>How long the play log keeps a row.</summary>
    internal int KeepDays { get; init; } = Retention.DefaultDays;

    /// <summary>How many are kept. With 0, none is made.</summary>
    internal int DailyBackupCount { get; init; } = DailyBackups.DefaultCount;

    /// <summary>The rows and the time zone of the settings file.</summary>
    internal Schedule Schedule { get; init; } = Schedule.Empty with { TimeZone = TimeZoneInfo.Local };

    internal Func<bool> IsClockSynchronised { get; init; } = SystemClock.IsSynchronised;

    internal IReadOnlyList<StationSetup> Stations { get; init; } = [];

    /// <summary>Null is over the network.</summary>
    internal StartReceiving? StartReceiving { get; init; }

    /// <summary>By the zone's name.</summary>
    internal IReadOnlyDictionary<string, ZoneSetup> ZoneSetups { get; init; } = new Dictionary<string, ZoneSetup>();
}

/// <summary>The whole jukebox, behind whatever protocol drives it.</summary>
public sealed class Jukebox : IDisposable
{
    // Disposed in the reverse of the order in which they were made.
    private readonly Stack<IDisposable> _parts = [];
    private readonly StateKeeper _keeper;
    private readonly Librarian _librarian;
    private readonly Tuner _tuner;
    private readonly SongSearch _search;
    private readonly ILogger _logger;

    /// <summary>Loads what is stored. Nothing plays and nothing is scanned yet.</summary>
    /// <exception cref="StorageException">The state folder cannot be used.</exception>
    public Jukebox(JukeboxOptions options, TimeProvider time, ILogger logger)
    {
        _logger = logger;
        try
        {
            var folder = Own(new StateFolder(options.StateFolder));
            var run = Own(new DatabaseRun(folder, time, logger));
            var database = run.Database;
            if (database.CopyBeforeUpgrade is { } copy)
            {
                logger.Upgraded(copy);
            }

            MusicFolders = options.MusicFolders.Count > 0 ? options.MusicFolders : [WriteDemo(options.StateFolder)];
            var known = new KnownFiles(new LibraryStore(database));
            _search = new SongSearch(new SearchIndex(database));
            var store = new StateStore(database, known.ToCatalogue(MusicFolders), options.ZoneNames);
            store.SetUp(state => SetUp(state, options));
            _keeper = Own(new StateKeeper(store, _search, time, logger));
            Statuses = [.. options.ZoneNames.Select((_, zone) => new ZoneStatus(() => _keeper.Players[zone]))];
            Loudness = Own(new LoudnessSurvey(_keeper, new MeasuredGains(new LoudnessStore(database)), logger));
            PlayLog = Own(new PlayLog(_keeper, store.Plays, options.KeepDays, logger) { DatabasePath = folder.DatabasePath });
            Own(new CreditReader(_keeper, options.LegacyText));

            var uploads = new MessageUploads(options.StateFolder);
            Messages = Own(new MessageLibrary(_keeper, options.Announcing, uploads));
            Sounds = new AnnouncementSounds(() => State.Messages, State.Speaker, options.Announcing.Chime);
            _librarian = Own(new Librarian(_keeper, known, MusicFolders, new SongReader(options.LegacyText), logger)
            {
                Excluded = [.. new[] { options.Announcing.Folder, uploads.Folder }.OfType<string>()],
                ExcludePatterns = options.ExcludePatterns,
            });
            IsClockSynchronised = options.IsClockSynchronised;
            Scheduler = Own(new Scheduler(_keeper, IsClockSynchronised, () => FirstScan.IsCompleted, logger));
            Engine = new EngineKeeper(options.StateFolder, MachineId.Read(), time, logger);
            Caretaker = Own(new Caretaker(run, new DailyBackups(options.StateFolder, options.DailyBackupCount), time, logger));
            _tuner = Own(new Tuner(_keeper, options.StartReceiving ?? StartReceiver, logger));
            run.Begin();
            ReloadStations(options.Stations);
        }
        catch (StorageException)
        {
            Dispose();
            throw;
        }
    }

    /// <summary>Raised in order, before a change is acknowledged. A handler is quick, and begins no transaction.</summary>
    public event Action<JukeboxState> Changed
    {
        add => _keeper.Changed += value;
        remove => _keeper.Changed -= value;
    }

    /// <summary>With the zone's number. A handler is quick, and begins no transaction.</summary>
    public event Action<int, Happening> Happened
    {
        add => _keeper.Happened += value;
        remove => _keeper.Happened -= value;
    }

    /// <summary>When an announcement has ended in the last of its zones. A handler is quick, and begins no transaction.</summary>
    internal event Action<Announcement> AnnouncementEnded
    {
        add => _keeper.AnnouncementEnded += value;
        remove => _keeper.AnnouncementEnded -= value;
    }

    /// <summary>With the zone's number. A handler is quick, and begins no transaction.</summary>
    internal event Action<int> TimerMissed
    {
        add => _keeper.TimerMissed += value;
        remove => _keeper.TimerMissed -= value;
    }

    /// <summary>By zone.</summary>
    public IReadOnlyList<ZoneStatus> Statuses { get; }

    public ScanStatus Scan => _librarian.Status;

    /// <summary>Never waits.</summary>
    public JukeboxState State => _keeper.State;

    public IReadOnlyList<string> MusicFolders { get; }

    /// <summary>Completes when the first scan has ended, however it did.</summary>
    public Task FirstScan => _librarian.FirstScan;

    internal PlayLog PlayLog { get; }

    internal EngineKeeper Engine { get; }

    internal Caretaker Caretaker { get; }

    internal MessageLibrary Messages { get; }

    internal AnnouncementSounds Sounds { get; }

    /// <summary>Start it before the zones play, so that one that is closed makes no sound.</summary>
    internal Scheduler Scheduler { get; }

    internal Func<bool> IsClockSynchronised { get; }

    /// <summary>Gives health a sentence on what the network lacks, if anything. It is quick. Set it before the zones play.</summary>
    internal Func<string?> NetworkTrouble { get; set; } = () => null;

    /// <summary>In UTC.</summary>
    internal DateTime Now => _keeper.Now;

    internal LoudnessSurvey Loudness { get; }

    /// <summary>Waits for the writer before it.</summary>
    public Transaction Begin(int zone, Actor actor) => _keeper.Begin(zone, actor);

    /// <summary>For a search that need not be kept.</summary>
    public IReadOnlyList<Song> Search(SearchQuery query) => _search.Find(query, State.Catalogue);

    public void StartScanning()
    {
        _librarian.Start();
        Loudness.Start();
    }

    /// <param name="output">The jukebox owns it from here on.</param>
    /// <param name="shortcoming">A sentence on why the zone is degraded for as long as it runs, if it is.</param>
    public void StartPlaying(int zone, IAudioOutput output, OutputSpec spec, int sampleRate, string? shortcoming = null)
    {
        if (_keeper.Players.All(player => player is null))
        {
            ResumeAnnouncements();
            Rehearsal.Start(State);
            _tuner.Start(sampleRate);
        }

        var status = Statuses[zone];
        var card = new ZoneCard(output, spec, shortcoming);
        status.Output = card.OutputName;
        status.SampleRate = sampleRate;
        _keeper.StandIns[zone] = card.IsStandIn;
        var monitor = new HealthMonitor(_keeper, zone, status, () => Scan, () => TroubleIn(zone), card)
        {
            NetworkTrouble = NetworkTrouble,
        };
        var announcer = new ZoneAnnouncer(_keeper, zone, Sounds);
        Own(new ZonePlayer(_keeper, zone, output, monitor, announcer, Loudness.Gains, _logger));
    }

    public void Dispose()
    {
        while (_parts.TryPop(out var part))
        {
            part.Dispose();
        }
    }

    /// <summary>Puts the rows and the time zone of a settings file in place of those before.</summary>
    internal void ReloadSchedule(Schedule file) => _keeper.Record(0, transaction => transaction.Schedule.SetSettings(file));

    internal void ReloadStations(IReadOnlyList<StationSetup> stations)
    {
        if (stations.Count + State.Stations.Count > 0)
        {
            _keeper.Record(0, transaction => transaction.Stations.SetStations(stations, _keeper.Time));
        }
    }

    private static JukeboxState SetUp(JukeboxState state, JukeboxOptions options) => state with
    {
        Schedule = state.Schedule.WithSettings(options.Schedule),
        Speaker = new Speaker(options.Announcing.Speech),
        Zones = [.. state.Zones.Select(zone => zone with { Setup = options.ZoneSetups.GetValueOrDefault(zone.Name, zone.Setup) })],
    };

    private static string WriteDemo(string stateFolder)
    {
        var folder = Path.Join(stateFolder, "demo");
        try
        {
            DemoLibrary.WriteTo(folder);
            return folder;
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            var cause = exception.Message.TrimEnd('.');
            throw new StorageException($"The demo library cannot be written to {folder} ({cause}); choose another folder with --state.");
        }
    }

    private Receiver StartReceiver(StationSetup station, LiveBuffer buffer, IReceiverObserver observer) =>
        new(station.Urls, buffer, observer, _keeper.Time);

    private string? TroubleIn(int zone) =>
        Caretaker.Damage ?? Scheduler.TroubleIn(zone) ?? PlayLog.Trouble ?? Caretaker.Failure ?? Engine.Trouble;

    // Not before the first zone starts, so that those who listen hear of what has expired meanwhile.
    private void ResumeAnnouncements()
    {
        if (State.Announcements.Unfinished.Count == 0)
        {
            return;
        }

        _keeper.Record(0, transaction =>
        {
            transaction.Deliveries.Restart();
            transaction.Deliveries.Expire();
        });
    }

    private T Own<T>(T part)
        where T : IDisposable
    {
        _parts.Push(part);
        return part;
    }
}
