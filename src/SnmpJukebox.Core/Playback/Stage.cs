using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Playback;

/// <summary>The steps that sound goes through, in order. The numbers are the MIB's and the database's.</summary>
public enum Stage
{
    Pcm = 1,
    Mpeg = 2,
    Shorten = 3,
    Ffmpeg = 4,
    ReplayGain = 5,
    Resampler = 6,
    Crossfade = 7,
    Tone = 8,
    Volume = 9,
    Limiter = 10,
    Output = 11,
}

internal static class Stages
{
    public static bool CanBeOff(this Stage stage) => stage is not (Stage.Resampler or Stage.Volume or Stage.Limiter);

    public static Stage DecoderFor(Codec codec) => codec switch
    {
        Codec.Wave or Codec.Aiff or Codec.Au => Stage.Pcm,
        Codec.Mp3Cbr or Codec.Mp3Vbr or Codec.Mp2 => Stage.Mpeg,
        Codec.Shorten => Stage.Shorten,
        _ => Stage.Ffmpeg,
    };
}
