using Microsoft.Extensions.Logging.Abstractions;
using Microsoft.Extensions.Time.Testing;
using SnmpJukebox.Core.Host;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Tests.Host;

public class HostMonitorTests
{
    private readonly FakeTimeProvider _time = new();

    [Fact]
    public void Samples_ComeOftenOnlyWhileSomebodyPolls()
    {
        using var monitor = new HostMonitor([], () => 0, _time, NullLogger.Instance);
        monitor.SampleIfDue();

        Assert.Equal(2, SamplesIn(monitor, minutes: 2));

        monitor.NoteRead();
        Assert.Equal(120, SamplesIn(monitor, minutes: 6));
        Assert.Equal(2, SamplesIn(monitor, minutes: 2));
    }

    [Fact]
    public void ShareThatHangs_LosesOnlyItsOwnRowUntilItAnswers()
    {
        using var answers = new ManualResetEventSlim(initialState: true);
        var waiting = 0;
        using var monitor = new HostMonitor(["/share", "/disk"], () => 0, _time, NullLogger.Instance, Measure);
        monitor.SampleIfDue();
        Wait.Until(() => DisksOf(monitor) == "2 3");

        answers.Reset();
        Wait.Until(() => Poll() && Volatile.Read(ref waiting) > 0);
        _time.Advance(FolderGauge.Patience);
        Wait.Until(() => Poll() && DisksOf(monitor) == "3");

        Assert.Equal(1, Volatile.Read(ref waiting));
        Assert.NotEmpty(monitor.Latest.Interfaces!);
        answers.Set();
        Wait.Until(() => DisksOf(monitor) == "2 3");

        bool Poll()
        {
            monitor.NoteRead();
            monitor.SampleIfDue();
            return true;
        }

        StorageArea Measure(int index, string folder)
        {
            if (folder.EndsWith("share", StringComparison.Ordinal) && !answers.IsSet)
            {
                Interlocked.Increment(ref waiting);
                answers.Wait();
            }

            return new StorageArea(index, new TagText(folder), StorageKind.LocalDisk, TotalBytes: 4096, UsedBytes: 0);
        }
    }

    [Fact]
    public void MissingFolder_HasNoRow()
    {
        using var folder = new TempFolder();

        Assert.NotNull(StorageArea.OfFolder(2, folder.Root));
        Assert.Null(StorageArea.OfFolder(2, folder["missing"]));
    }

    [Theory]
    [InlineData(0, 1024)]
    [InlineData((1L << 41) - 1, 1024)]
    [InlineData(1L << 41, 2048)]
    [InlineData(1L << 60, 1 << 30)]
    public void Unit_IsTheSmallestInWhichTheSizeFits(long bytes, long unit) =>
        Assert.Equal(unit, new StorageArea(2, TagText.Empty, StorageKind.LocalDisk, bytes, UsedBytes: 0).UnitBytes);

    private static string DisksOf(HostMonitor monitor) =>
        string.Join(' ', monitor.Latest.Storage.Where(area => area.Kind != StorageKind.Memory).Select(area => area.Index));

    private int SamplesIn(HostMonitor monitor, int minutes)
    {
        var samples = 0;
        for (var passed = TimeSpan.Zero; passed.TotalMinutes < minutes; passed += HostMonitor.PolledInterval)
        {
            var before = monitor.Latest;
            _time.Advance(HostMonitor.PolledInterval);
            monitor.SampleIfDue();
            samples += ReferenceEquals(before, monitor.Latest) ? 0 : 1;
        }

        return samples;
    }
}
