using SnmpJukebox.Audio.Stages;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Playback;

/// <summary>auHwCapabilities and the four auHwCtl scalars.</summary>
internal static class HardwareScalars
{
    // Volume, bass, treble and balance. BITS start at the top bit.
    private static readonly byte[] Capabilities = [0xF0];

    public static void Declare(Mib mib, Oid capabilities, Oid controls)
    {
        mib.Scalar(capabilities.Append(1), Syntax.OctetString(0, 1), _ => Capabilities);
        Control(1, Syntax.Unsigned32(0, 100), tone => tone.Volume, (tone, value) => tone with { Volume = value });
        Control(2, Syntax.Integer32(-100, 100), tone => tone.Bass, (tone, value) => tone with { Bass = value });
        Control(3, Syntax.Integer32(-100, 100), tone => tone.Treble, (tone, value) => tone with { Treble = value });
        Control(4, Syntax.Integer32(-100, 100), tone => tone.Balance, (tone, value) => tone with { Balance = value });

        void Control(uint number, Syntax syntax, Func<Tone, int> read, Func<Tone, int, Tone> change) => mib.Scalar(
            controls.Append(number), syntax, view => read(view.Zone.Tone), (edit, value) => edit.Transaction.Controls.ChangeTone(tone => change(tone, (int)value.Number)).ToStatus());
    }
}
