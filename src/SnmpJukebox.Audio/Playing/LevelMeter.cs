namespace SnmpJukebox.Audio.Playing;

/// <summary>What has gone to the output lately. The audio thread writes, and any thread reads without a lock.</summary>
public sealed class LevelMeter(TimeProvider time)
{
    /// <summary>The level of digital silence, in tenths of a dBFS. One step of 16 bits is -903.</summary>
    public const int Floor = -1000;

    // -60 dBFS
    private const int FaintestAudible = 33;
    private const int Slots = 10;

    // For each tenth of the last second: which tenth it is, and the two peaks.
    private readonly long[] _slots = new long[Slots];
    private readonly long _started = time.GetTimestamp();
    private long _lastAudible = time.GetTimestamp();

    /// <summary>Since the last audible sample, or since the start.</summary>
    public TimeSpan Silence => time.GetElapsedTime(Volatile.Read(ref _lastAudible));

    private uint Tenth => (uint)(time.GetElapsedTime(_started).Ticks / (TimeSpan.TicksPerSecond / Slots));

    /// <summary>The peak of the last second, in tenths of a dBFS.</summary>
    public int Level(bool isRight)
    {
        var (now, peak) = (Tenth, 0);
        for (var i = 0; i < Slots; i++)
        {
            var slot = Volatile.Read(ref _slots[i]);
            peak = now - (uint)(slot >> 32) < Slots ? Math.Max(peak, (ushort)(isRight ? slot : slot >> 16)) : peak;
        }

        return peak == 0 ? Floor : (int)Math.Round(200 * Math.Log10(peak / 32768.0));
    }

    internal void Measure(ReadOnlySpan<short> stereo)
    {
        var now = Tenth;
        var slot = _slots[now % Slots] is var stored && (uint)(stored >> 32) == now ? stored : 0;
        (int left, int right) = ((ushort)(slot >> 16), (ushort)slot);
        var loudest = 0;
        for (var i = 0; i < stereo.Length; i += 2)
        {
            var (leftSample, rightSample) = (Math.Abs((int)stereo[i]), Math.Abs((int)stereo[i + 1]));
            (left, right, loudest) = (Math.Max(left, leftSample), Math.Max(right, rightSample), loudest | leftSample | rightSample);
        }

        Volatile.Write(ref _slots[now % Slots], ((long)now << 32) | ((long)left << 16) | (uint)right);
        if (loudest >= FaintestAudible)
        {
            Volatile.Write(ref _lastAudible, time.GetTimestamp());
        }
    }
}
