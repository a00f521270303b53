using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;
using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Tests.Announcing;

/// <summary>A real jukebox in this process, with stepped outputs. Where no zone is named, the first is meant.</summary>
internal sealed class Venue : IDisposable
{
    private static readonly Actor Manager = new("manager", "the manager", MayControl: true);

    private readonly TempFolder _folder = new();
    private int _stateFolders = 1;
    private volatile bool _hasCrashed;

    public Venue()
    {
        _folder.Subfolder("music");
        _folder.Subfolder("messages");
    }

    /// <summary>In order, for as long as it has not crashed.</summary>
    public event Action<JukeboxState>? Changed;

    public string[] Zones { get; set; } = ["hall"];

    /// <summary>The zone whose output only stands in for a card.</summary>
    public int? ZoneWithoutCard { get; init; }

    /// <summary>Changes the options of each start.</summary>
    public Func<JukeboxOptions, JukeboxOptions> Configure { get; set; } = options => options;

    public FakeTimeProvider Time { get; } = new();

    public Jukebox Jukebox { get; private set; } = null!;

    /// <summary>They keep their samples over a restart.</summary>
    public SteppedOutput[] Outputs => field ??= [.. Zones.Select(_ => new SteppedOutput())];

    public SteppedOutput Output => Outputs[0];

    public ZoneState Zone => Jukebox.State.Zones[0];

    public AnnouncementList Announcements => Jukebox.State.Announcements;

    public ConcurrentQueue<Announcement> Ended { get; } = [];

    private string StateFolder => _folder.Subfolder($"state{_stateFolders}");

    public string SongPath(string name) => _folder[$"music/{name}.wav"];

    public string MessagePath(string name) => _folder[$"messages/{name}.wav"];

    public Venue WithSong(string name, short[] samples, int rate = Sound.Rate)
    {
        File.WriteAllBytes(SongPath(name), Media.Wav(samples.OnTheLeft(), rate));
        return this;
    }

    public Venue WithMessage(string name, short[] samples)
    {
        File.WriteAllBytes(MessagePath(name), Media.Wav(samples.OnTheRight()));
        return this;
    }

    /// <summary>With the music at full volume.</summary>
    public Venue Start()
    {
        Open();
        for (var zone = 0; zone < Zones.Length; zone++)
        {
            Set(ZoneSetting.Volume, 100, zone);
        }

        return this;
    }

    /// <summary>Starts again from what the disk holds at this moment, as after a power cut.</summary>
    public void Crash(Action? meanwhile = null)
    {
        using (Jukebox.Begin(0, Manager))
        {
            _hasCrashed = true;
            var files = Directory.GetFiles(StateFolder, "jukebox.db*").Where(file => !file.EndsWith("-shm", StringComparison.Ordinal));
            _stateFolders++;
            foreach (var file in files)
            {
                File.Copy(file, Path.Join(StateFolder, Path.GetFileName(file)));
            }
        }

        Restart(meanwhile);
    }

    /// <summary>Each output then holds after its first block.</summary>
    public void Restart(Action? meanwhile = null)
    {
        Close();
        meanwhile?.Invoke();
        Array.ForEach(Outputs, output => output.Allow(1));
        Open();
    }

    public void Do(Func<Transaction, Refusal> command, int zone = 0)
    {
        using var transaction = Jukebox.Begin(zone, Manager);
        Assert.Equal(Refusal.None, command(transaction));
        Assert.True(transaction.TryCommit());
    }

    public void Set(ZoneSetting setting, long value, int zone = 0) => Do(edit => edit.Controls.Set(setting, value), zone);

    public uint SongId(string name) =>
        Jukebox.State.Catalogue.Songs.Select(listed => listed.Song).Single(song => song.File.FullPath == SongPath(name)).Id;

    public void Request(string song, RequestPlace place = RequestPlace.End, int zone = 0) =>
        Do(edit => edit.Requests.Make(new Request(SongId(song), Place: place)), zone);

    /// <summary>Queues the songs, and holds the first after its first block.</summary>
    public void Play(params string[] songs)
    {
        Output.Allow(1);
        Array.ForEach(songs, song => Request(song));
        WaitUntilHeld();
    }

    public uint Announce(string message, Priority priority = Priority.Normal, int repeat = 1) =>
        Announce(new AnnouncementRequest { Message = message, Priority = priority, Repeat = repeat });

    public uint Announce(AnnouncementRequest request)
    {
        var id = Announcements.NextId;
        Do(edit => edit.Announcements.Make(id, request));
        return id;
    }

    /// <summary>Makes its sound and keeps it. Music that keeps no time would otherwise run far ahead meanwhile.</summary>
    public uint AnnounceReady(string message, Priority priority = Priority.Normal, int repeat = 1)
    {
        var id = Announce(message, priority, repeat);
        var samples = Jukebox.Sounds.Of(Announcements.Find(id)!.Request).Open();
        WaitUntil(() => samples.IsComplete);
        return id;
    }

    public void Cancel(uint id) => Do(edit => edit.Announcements.Cancel(id));

    public Delivery DeliveryOf(uint id, int zone = 0) => Announcements.Find(id)!.In(zone)!;

    public void WaitFor(uint id, DeliveryState state, int zone = 0) => WaitUntil(() => DeliveryOf(id, zone).State == state);

    /// <summary>Lets about this much out, and holds again.</summary>
    public void Advance(double seconds)
    {
        Output.Allow(Signals.Frames(seconds));
        WaitUntilHeld();
    }

    /// <summary>Lets everything out, until no announcement and no song is left to sound.</summary>
    public void Finish()
    {
        Array.ForEach(Outputs, output => output.AllowAll());
        WaitUntil(() => Announcements.Unfinished.Count == 0);
        WaitUntil(() => Enumerable.Range(0, Zones.Length).All(zone => Outputs[zone].IsBroken || Jukebox.State.Zones[zone].IsSilent));

        // The writer that ended the last may still be telling of it.
        Jukebox.Begin(0, Manager).Dispose();
    }

    /// <summary>The songs that have begun are then decoded whole, so that no decoder can fall behind.</summary>
    public void WaitUntilHeld() => WaitUntil(() => Output.IsHolding && !IsAnySongOpen());

    public void WaitUntil(Func<bool> condition, [CallerArgumentExpression(nameof(condition))] string what = "")
    {
        if (!SpinWait.SpinUntil(condition, Wait.Deadline))
        {
            var rows = Announcements.Unfinished.Select(row => $"{row.Id} {row.Request}: {string.Join(", ", row.Deliveries)}");
            Assert.Fail($"Gave up waiting for {what}\n{string.Join('\n', rows)}");
        }
    }

    public void Dispose()
    {
        Close();
        _folder.Dispose();
    }

    private bool IsAnySongOpen() => Directory
        .GetFileSystemEntries("/proc/self/fd")
        .Any(link => new FileInfo(link).LinkTarget?.StartsWith(Path.Join(_folder.Root, "music/"), StringComparison.Ordinal) == true);

    private void Open()
    {
        var options = new JukeboxOptions(StateFolder, [_folder["music"]], Zones)
        {
            Announcing = new AnnouncingOptions { Folder = _folder["messages"] },
        };
        _hasCrashed = false;
        Jukebox = new Jukebox(Configure(options), Time, NullLogger.Instance);
        Jukebox.Changed += state => UnlessCrashed(() => Changed?.Invoke(state));
        Jukebox.AnnouncementEnded += announcement => UnlessCrashed(() => Ended.Enqueue(announcement));
        Jukebox.StartScanning();
        WaitUntil(() => Jukebox.FirstScan.IsCompleted);
        WaitUntil(() => Jukebox.State.Messages.All.All(message => message.Length > TimeSpan.Zero || message.Flaw is not null));
        for (var zone = 0; zone < Zones.Length; zone++)
        {
            var shortcoming = zone == ZoneWithoutCard ? "There was no sound card." : null;
            Jukebox.StartPlaying(zone, Outputs[zone], new OutputSpec(OutputKind.Null), Sound.Rate, shortcoming);
        }
    }

    private void UnlessCrashed(Action tell)
    {
        if (!_hasCrashed)
        {
            tell();
        }
    }

    // A player that is held cannot stop, and one that is let go would run to the end. So it gets a block at a time.
    private void Close()
    {
        var closing = new Thread(() => Jukebox?.Dispose());
        closing.Start();
        while (!closing.Join(TimeSpan.FromMilliseconds(5)))
        {
            Array.ForEach(Outputs, output => output.Allow(1));
        }
    }
}
