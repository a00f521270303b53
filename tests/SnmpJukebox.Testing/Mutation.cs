namespace SnmpJukebox.Testing;

public static class Mutation
{
    /// <summary>A copy with a few bytes changed, added or dropped, within the first <paramref name="reach"/>.</summary>
    public static byte[] Of(byte[] original, Random random, int reach = int.MaxValue)
    {
        List<byte> bytes = [.. original];
        for (var changes = random.Next(1, 4); changes > 0 && bytes.Count > 0; changes--)
        {
            var at = random.Next(Math.Min(reach, bytes.Count));
            switch (random.Next(8))
            {
                case 0:
                    bytes.RemoveAt(at);
                    break;
                case 1:
                    bytes.Insert(at, (byte)random.Next(256));
                    break;
                case 2 or 3:
                    bytes[at] = random.GetItems<byte>([0, 1, 0x7F, 0x80, 0x81, 0xFF], 1)[0];
                    break;
                default:
                    bytes[at] ^= (byte)(1 << random.Next(8));
                    break;
            }
        }

        return [.. bytes];
    }
}
