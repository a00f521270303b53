using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Audio.Measuring;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Levelling;

/// <summary>Measures a song by decoding the whole of it.</summary>
internal static class SongLoudness
{
    /// <summary><see cref="BadAudioException.ReasonFor"/> explains whatever this throws. Another try may go better.</summary>
    /// <param name="isStillWanted">Asked between blocks.</param>
    /// <returns>Null if it was not wanted to the end.</returns>
    public static Measurement? Measure(Song song, Func<bool> isStillWanted)
    {
        CheckUnchanged(song);
        using var file = AudioFile.Open(song.File.FullPath);
        file.StartAt(TimeSpan.Zero, song.Excerpt);
        var meter = new LoudnessMeter();
        while (TryRead(file, out var block))
        {
            if (!isStillWanted())
            {
                return null;
            }

            meter.Add(block);
        }

        return meter.Result();
    }

    // The measurement is kept for good under the fingerprint, so it must be of that audio.
    private static void CheckUnchanged(Song song)
    {
        using var file = AudioFile.Open(song.File.FullPath);
        if (Fingerprint.Of(file.Stream, file.Describe().Sample).Within(song.Excerpt) != song.Fingerprint)
        {
            throw new BadAudioException("it has changed since it was scanned");
        }
    }

    // A damaged song plays as far as the damage, so that much is its loudness.
    private static bool TryRead(AudioFile file, out AudioBlock block)
    {
        try
        {
            return file.TryRead(out block);
        }
        catch (Exception exception) when (exception is BadAudioException or EndOfStreamException)
        {
            block = default;
            return false;
        }
    }
}
