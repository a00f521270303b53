using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Audio.Decoders.Arriving;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Audio.Playing;

namespace SnmpJukebox.LocalPlayer.Sources;

/// <summary>A pipe, played as it arrives. Once it has ended, or if its format needs seeking, its copy plays as any file does.</summary>
internal sealed class PipeSource(Spool spool) : ICueSource
{
    public void Decode(TimeSpan start, Action<AudioBlock> take, CancellationToken abandoned)
    {
        if (!spool.IsWhole && TryDecodeArriving(start, take, abandoned))
        {
            return;
        }

        spool.WaitUntilWhole(abandoned);
        using var file = AudioFile.Open(spool.Path);
        file.StartAt(start);
        while (!abandoned.IsCancellationRequested && file.TryRead(out var block))
        {
            take(block);
        }
    }

    private bool TryDecodeArriving(TimeSpan start, Action<AudioBlock> take, CancellationToken abandoned)
    {
        using var bytes = spool.OpenRead(abandoned);
        using var audio = new ArrivingAudio(bytes);
        var secondsToSkip = start.TotalSeconds;
        var hasDecoded = false;
        try
        {
            while (!abandoned.IsCancellationRequested && audio.TryRead(out var block))
            {
                hasDecoded = true;
                var skipped = (int)Math.Clamp(Math.Round(secondsToSkip * block.SampleRate), 0, block.Frames);
                secondsToSkip -= (double)block.Frames / block.SampleRate;
                take(block.Slice(skipped, block.Frames - skipped));
            }

            return true;
        }
        catch (BadAudioException) when (!hasDecoded)
        {
            return false;
        }
    }
}
