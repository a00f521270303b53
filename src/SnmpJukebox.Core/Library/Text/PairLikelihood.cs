namespace SnmpJukebox.Core.Library.Text;

/// <summary>How common the characters are that bytes spell in a two-byte code page, from 0 to 1. Both standards put the common ones first.</summary>
internal static class PairLikelihood
{
    public static double ShiftJis(byte[] bytes) => Mean(bytes, (lead, trail) => (lead, trail) switch
    {
        (_, < 0x40 or 0x7F or > 0xFC) => -1,
        (0x82 or 0x83, _) => 1,
        (0x81 or (>= 0x88 and <= 0x98), _) => 0.95,
        ( >= 0x99 and <= 0x9F or >= 0xE0 and <= 0xEA, _) => 0.3,
        _ => 0,
    });

    public static double Gbk(byte[] bytes) => Mean(bytes, (lead, trail) => (lead, trail) switch
    {
        (0x80 or 0xFF, _) or (_, < 0x40 or 0x7F or 0xFF) => -1,
        (0xA1 or 0xA3 or 0xA4 or 0xA5 or (>= 0xB0 and <= 0xD7), >= 0xA1) => 0.9,
        ( >= 0xD8 and <= 0xF7, >= 0xA1) => 0.5,
        _ => 0.4,
    });

    private static double Mean(byte[] bytes, Func<byte, byte, double> likelihood)
    {
        var (sum, characters) = (0.0, 0);
        for (var i = 0; i < bytes.Length - 1; i++)
        {
            if (bytes[i] >= 0x80)
            {
                sum += likelihood(bytes[i], bytes[++i]);
                characters++;
            }
        }

        return sum / Math.Max(1, characters);
    }
}
