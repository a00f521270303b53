using Microsoft.Extensions.Logging;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Host;

/// <summary>
/// Samples the machine on a thread of its own, so that a reader only picks up a snapshot.
/// It samples often while somebody polls, and seldom otherwise.
/// </summary>
internal sealed partial class HostMonitor : IDisposable
{
    public static readonly TimeSpan PolledInterval = TimeSpan.FromSeconds(3);
    public static readonly TimeSpan IdleInterval = TimeSpan.FromMinutes(1);

    /// <summary>How long a read counts as polling. Many monitors come every five minutes.</summary>
    public static readonly TimeSpan Attention = TimeSpan.FromMinutes(6);

    private const int MemoryIndex = 1;
    private const int FirstFolderIndex = 2;

    private readonly Func<long> _agentUpTime;
    private readonly TimeProvider _time;
    private readonly ILogger _log;
    private readonly FolderGauge[] _gauges;
    private readonly LinuxProcessors _processors;
    private readonly HashSet<string> _failedParts = [];
    private readonly ManualResetEventSlim _stopping = new(initialState: false, spinCount: 0);

    // Taken by the sampling threads alone.
    private readonly Lock _publishing = new();

    private volatile HostSnapshot _latest = HostSnapshot.Empty;
    private volatile bool _wasRead;
    private long? _lastRead;
    private long? _lastSample;

    /// <param name="agentUpTime">The clock of <see cref="HostInterface.LastChange"/>.</param>
    /// <param name="measure">Stands in for <see cref="StorageArea.OfFolder"/>.</param>
    public HostMonitor(
        IEnumerable<string> folders,
        Func<long> agentUpTime,
        TimeProvider time,
        ILogger log,
        Func<int, string, StorageArea?>? measure = null)
    {
        _agentUpTime = agentUpTime;
        _time = time;
        _log = log;
        _processors = new LinuxProcessors(time);
        measure ??= StorageArea.OfFolder;
        _gauges = [.. folders.Select(Path.GetFullPath).Distinct().Select(GaugeOf)];

        FolderGauge GaugeOf(string folder, int place) => new(() => measure(FirstFolderIndex + place, folder), PublishStorage, time);
    }

    public HostSnapshot Latest => _latest;

    /// <summary>Keeps the samples coming often. It takes no lock and wakes no thread.</summary>
    public void NoteRead() => _wasRead = true;

    public void Start() => new Thread(Run) { IsBackground = true, Name = "host monitor" }.Start();

    public void Dispose() => _stopping.Set();

    /// <summary>What the thread does each time that it wakes.</summary>
    public void SampleIfDue()
    {
        if (_wasRead)
        {
            _wasRead = false;
            _lastRead = _time.GetTimestamp();
        }

        if (!IsWithin(_lastRead, Attention) && IsWithin(_lastSample, IdleInterval))
        {
            return;
        }

        _lastSample = _time.GetTimestamp();
        foreach (var gauge in _gauges)
        {
            gauge.Refresh();
        }

        Publish(OperatingSystem.IsLinux() ? SampleLinux() : SampleOtherSystem());
    }

    [LoggerMessage(LogLevel.Warning, "The machine's {Part} cannot be read, so SNMP does not show them: {Reason}")]
    private static partial void LogUnreadable(ILogger logger, string part, string reason);

    private void Run()
    {
        do
        {
            SampleIfDue();
        }
        while (!_stopping.Wait(PolledInterval));
    }

    private bool IsWithin(long? timestamp, TimeSpan span) => timestamp is { } then && _time.GetElapsedTime(then) < span;

    private HostSnapshot SampleLinux() => new()
    {
        Interfaces = WithLastChanges(Try("interfaces", () => LinuxInterfaces.Read())),
        Ip = Try("IP counters", LinuxHost.ReadIp),
        Memory = Try("memory figures", LinuxHost.ReadMemory),
        Processors = Try("processors", _processors.Read) ?? [],
        Suspended = Try("clocks", LinuxHost.ReadSuspendedTime),
    };

    private HostSnapshot SampleOtherSystem() => new()
    {
        Interfaces = WithLastChanges(Try("interfaces", PortableHost.ReadInterfaces)),
        Ip = Try("IP counters", PortableHost.ReadIp),
        Memory = Try("memory figures", PortableHost.ReadMemory),
    };

    // Whatever a sandbox or an odd kernel does to one part, the others and the music go on.
    private T? Try<T>(string part, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception)
        {
            if (_failedParts.Add(part))
            {
                LogUnreadable(_log, part, exception.Message);
            }

            return default;
        }
    }

    private HostInterface[]? WithLastChanges(List<HostInterface>? interfaces) =>
        interfaces is null ? null : InterfaceChanges.Stamp(interfaces, _latest.Interfaces, _agentUpTime());

    private void Publish(HostSnapshot sample)
    {
        lock (_publishing)
        {
            _latest = sample with { Storage = StorageWith(sample.Memory) };
        }
    }

    private void PublishStorage()
    {
        lock (_publishing)
        {
            _latest = _latest with { Storage = StorageWith(_latest.Memory) };
        }
    }

    private List<StorageArea> StorageWith(HostMemory? memory)
    {
        List<StorageArea> areas = [];
        if (memory?.UsedBytes is { } used)
        {
            areas.Add(new StorageArea(MemoryIndex, new TagText("Physical memory"), StorageKind.Memory, memory.TotalBytes, used));
        }

        areas.AddRange(_gauges.Select(gauge => gauge.Latest).OfType<StorageArea>());
        return areas;
    }
}
