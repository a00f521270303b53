using System.Collections.Concurrent;
using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Tests;

/// <summary>A player whose output keeps every sample and no time, so that a test can act at an exact frame.</summary>
internal sealed class Recording : IAudioOutput, IPlayerObserver
{
    private readonly List<short> _samples = [];
    private readonly Programme _programme;
    private Player? _player;

    public Recording(Tone tone, params string[] paths) =>
        _programme = new Programme([.. paths.Select((path, id) => new Cue(id, path, TimeSpan.Zero))], tone);

    public ConcurrentQueue<string?> Endings { get; } = [];

    public ConcurrentQueue<string?> OutputChanges { get; } = [];

    /// <summary>Called after each block with the frames so far. It may return a changed programme, or throw as an output does.</summary>
    public Func<int, Programme, Programme?> Script { get; init; } = (_, _) => null;

    public short[] Play()
    {
        using (_player = new Player(this, Sound.Rate, _programme with { Cues = [] }, this))
        {
            _player.Follow(_programme);
            Wait.Until(() => Endings.Count == _programme.Cues.Count);
        }

        return [.. _samples];
    }

    public bool Write(ReadOnlySpan<short> stereo)
    {
        _samples.AddRange(stereo);
        if (Script(_samples.Count / 2, _programme) is { } changed)
        {
            _player!.Follow(changed);
        }

        return true;
    }

    public void CueStarted(Cue cue, int sampleRate)
    {
    }

    public void CueEnded(Cue cue, string? failure) => Endings.Enqueue(failure);

    public void OutputChanged(string? failure) => OutputChanges.Enqueue(failure);

    public void Open()
    {
    }

    public void Rest()
    {
    }

    public void Dispose()
    {
    }
}
