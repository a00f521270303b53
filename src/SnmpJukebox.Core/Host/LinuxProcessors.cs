namespace SnmpJukebox.Core.Host;

/// <summary>Works out each processor's load over about the last minute. The first reading covers all the time since the boot.</summary>
internal sealed class LinuxProcessors(TimeProvider time, string path = "/proc/stat")
{
    private static readonly TimeSpan Window = TimeSpan.FromMinutes(1);

    // Oldest first.
    private readonly List<(long Timestamp, Dictionary<int, Ticks> Processors)> _readings = [];

    public List<ProcessorLoad> Read()
    {
        while (_readings.Count > 1 && time.GetElapsedTime(_readings[1].Timestamp) >= Window)
        {
            _readings.RemoveAt(0);
        }

        var before = _readings.Count > 0 ? _readings[0].Processors : [];
        var now = ReadTicks();
        _readings.Add((time.GetTimestamp(), now));
        return
        [
            .. now.Keys.Order().Select(number => new ProcessorLoad(number, PercentBusy(before.GetValueOrDefault(number), now[number]))),
        ];
    }

    private static int PercentBusy(Ticks before, Ticks now)
    {
        var all = now.All - before.All;
        var busy = all - (now.Idle - before.Idle);
        return all <= 0 ? 0 : (int)Math.Clamp(busy * 100 / all, 0, 100);
    }

    private Dictionary<int, Ticks> ReadTicks()
    {
        Dictionary<int, Ticks> processors = [];

        // The first line sums the others.
        foreach (var line in File.ReadLines(path).Skip(1).TakeWhile(line => line.StartsWith("cpu", StringComparison.Ordinal)))
        {
            // Its number, then user, nice, system, idle, iowait, irq, softirq and steal. Guests' time is within user's.
            var numbers = Array.ConvertAll(KernelFile.Words(line["cpu".Length..]), KernelFile.Number);
            processors[(int)numbers[0]] = new Ticks(All: numbers[1..9].Sum(), Idle: numbers[4] + numbers[5]);
        }

        return processors;
    }

    private readonly record struct Ticks(long All, long Idle);
}
