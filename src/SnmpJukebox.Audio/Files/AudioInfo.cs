namespace SnmpJukebox.Audio.Files;

/// <summary>What a file's headers and frames tell about its audio.</summary>
/// <param name="BitRate">In kbit/s, of the audio alone; 0 if it is not compressed.</param>
public sealed record AudioInfo(Codec Codec, TimeSpan Duration, int BitRate, AudioSample Sample)
{
    internal const int MostChannels = 8;

    private const int LowestSampleRate = 100;
    private const int HighestSampleRate = 1_536_000;

    internal static int MeanBitRate(long bytes, TimeSpan duration) =>
        duration > TimeSpan.Zero ? (int)Math.Clamp(Math.Round(bytes * 8 / duration.TotalSeconds / 1000), 1, int.MaxValue) : 0;

    internal static void CheckPlayable(long sampleRate, long channels)
    {
        if (sampleRate is < LowestSampleRate or > HighestSampleRate)
        {
            throw new BadAudioException($"its sample rate is {sampleRate} Hz");
        }

        if (channels is < 1 or > MostChannels)
        {
            throw new BadAudioException($"it has {channels} channels, and only 1 to {MostChannels} play");
        }
    }
}
