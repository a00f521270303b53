using Microsoft.Extensions.Time.Testing;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Scanning;

namespace SnmpJukebox.Core.Tests;

public class ScanScheduleTests
{
    [Theory]
    [InlineData(true, 30)]
    [InlineData(false, 1)]
    public void WatcherThatOverflowsOrRunsOutOfWatches_BringsWholeScans(bool isOverflow, int minutesToTheNext)
    {
        using var folder = new TempFolder();
        using var deadline = new CancellationTokenSource(Wait.Deadline);
        var time = new FakeTimeProvider();
        using var schedule = new ScanSchedule([folder.Root], time);
        schedule.WaitForNext(deadline.Token);

        schedule.Watcher.NoteError(isOverflow ? new InternalBufferOverflowException() : new IOException("no more watches"));
        Assert.Equal([new MusicFile(folder.Root, "")], schedule.WaitForNext(deadline.Token).Places);

        Assert.Equal(isOverflow, schedule.Watcher.Trouble is null);
        time.Advance(TimeSpan.FromMinutes(minutesToTheNext));
        Assert.Equal([new MusicFile(folder.Root, "")], schedule.WaitForNext(deadline.Token).Places);
    }
}
