using SnmpJukebox.Core.Playback;
using SnmpJukebox.Mibs.Binding;

namespace SnmpJukebox.Mibs.AudioControl;

/// <summary>auHwCapabilities and the four auHwCtl scalars.</summary>
internal static class HardwareScalars
{
    // Volume, bass, treble and balance. BITS start at the top bit.
    private static readonly byte[] Capabilities = [0xF0];

    public static void Declare(Mib mib)
    {
        mib.Scalar(Au.HwCapabilities, _ => Capabilities);
        mib.Setting(Au.HwCtlVolume, ZoneSetting.Volume);
        mib.Setting(Au.HwCtlBass, ZoneSetting.Bass);
        mib.Setting(Au.HwCtlTreble, ZoneSetting.Treble);
        mib.Setting(Au.HwCtlBalance, ZoneSetting.Balance);
    }
}
