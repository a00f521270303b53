using System.Runtime.InteropServices;

namespace SnmpJukebox.Audio.Outputs;

/// <summary>Reads a card's mixer through alsa-lib's simple interface, and changes nothing. A C long is an nint on Linux.</summary>
internal static partial class AlsaMixer
{
    private const int MostChannels = 32;

    // In hundredths of a decibel. The lowest step of some USB cards is only a little quieter than the highest.
    private const int LoudestSilence = -4000;

    /// <summary>Its playback controls. Null if it has no mixer, has gone, or alsa-lib is missing.</summary>
    /// <param name="cardId">Null for ALSA's default mixer.</param>
    public static List<MixerControl>? Read(string? cardId)
    {
        if (!AlsaLibrary.TryLoad() || Open(out var mixer, 0) < 0)
        {
            return null;
        }

        try
        {
            var name = cardId is null ? "default" : $"hw:{cardId}";
            var isLoaded = Attach(mixer, name) >= 0 && Register(mixer, 0, 0) >= 0 && Load(mixer) >= 0;
            return isLoaded ? ControlsOf(mixer) : null;
        }
        finally
        {
            _ = Close(mixer);
        }
    }

    private static List<MixerControl> ControlsOf(nint mixer)
    {
        List<MixerControl> controls = [];
        for (var element = First(mixer); element != 0; element = Next(element))
        {
            if (HasSwitch(element) != 0 || HasVolume(element) != 0)
            {
                controls.Add(ControlOf(element));
            }
        }

        return controls;
    }

    private static MixerControl ControlOf(nint element)
    {
        var name = Marshal.PtrToStringUTF8(NameOf(element)) ?? "";
        var channels = Enumerable.Range(0, MostChannels).Where(channel => HasChannel(element, channel) != 0).DefaultIfEmpty().ToList();
        return new MixerControl(
            IndexOf(element) is > 0 and var index ? $"{name},{index}" : name,
            IsMuted: HasSwitch(element) != 0 && channels.TrueForAll(channel => GetSwitch(element, channel, out var isOn) >= 0 && isOn == 0),
            IsAtZero: HasVolume(element) != 0 && channels.TrueForAll(channel => IsAtZero(element, channel)));
    }

    private static bool IsAtZero(nint element, int channel)
    {
        if (GetRange(element, out var least, out var most) < 0 || GetVolume(element, channel, out var volume) < 0)
        {
            return false;
        }

        var isAudible = GetGain(element, channel, out var gain) >= 0 && gain > LoudestSilence;
        return least < most && volume == least && !isAudible;
    }

    [LibraryImport(AlsaLibrary.FileName, EntryPoint = "snd_mixer_open")]
    private static partial int Open(out nint mixer, int mode);

    [LibraryImport(AlsaLibrary.FileName, EntryPoint = "snd_mixer_attach", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Attach(nint mixer, string name);

    [LibraryImport(AlsaLibrary.FileName, EntryPoint = "snd_mixer_selem_register")]
    private static partial int Register(nint mixer, nint options, nint mixerClass);

    [LibraryImport(AlsaLibrary.FileName, EntryPoint = "snd_mixer_load")]
    private static partial int Load(nint mixer);

    [LibraryImport(AlsaLibrary.FileName, EntryPoint = "snd_mixer_close")]
    private static partial int Close(nint mixer);

    [LibraryImport(AlsaLibrary.FileName, EntryPoint = "snd_mixer_first_elem")]
    private static partial nint First(nint mixer);

    [LibraryImport(AlsaLibrary.FileName, EntryPoint = "snd_mixer_elem_next")]
    private static partial nint Next(nint element);

    [LibraryImport(AlsaLibrary.FileName, EntryPoint = "snd_mixer_selem_get_name")]
    private static partial nint NameOf(nint element);

    [LibraryImport(AlsaLibrary.FileName, EntryPoint = "snd_mixer_selem_get_index")]
    private static partial uint IndexOf(nint element);

    [LibraryImport(AlsaLibrary.FileName, EntryPoint = "snd_mixer_selem_has_playback_switch")]
    private static partial int HasSwitch(nint element);

    [LibraryImport(AlsaLibrary.FileName, EntryPoint = "snd_mixer_selem_has_playback_volume")]
    private static partial int HasVolume(nint element);

    [LibraryImport(AlsaLibrary.FileName, EntryPoint = "snd_mixer_selem_has_playback_channel")]
    private static partial int HasChannel(nint element, int channel);

    [LibraryImport(AlsaLibrary.FileName, EntryPoint = "snd_mixer_selem_get_playback_switch")]
    private static partial int GetSwitch(nint element, int channel, out int isOn);

    [LibraryImport(AlsaLibrary.FileName, EntryPoint = "snd_mixer_selem_get_playback_volume")]
    private static partial int GetVolume(nint element, int channel, out nint volume);

    [LibraryImport(AlsaLibrary.FileName, EntryPoint = "snd_mixer_selem_get_playback_volume_range")]
    private static partial int GetRange(nint element, out nint least, out nint most);

    [LibraryImport(AlsaLibrary.FileName, EntryPoint = "snd_mixer_selem_get_playback_dB")]
    private static partial int GetGain(nint element, int channel, out nint hundredthsOfDecibel);
}
