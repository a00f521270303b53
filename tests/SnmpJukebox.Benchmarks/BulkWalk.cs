using System.Diagnostics;
using System.Net;
using System.Numerics;
using System.Runtime.InteropServices;

namespace SnmpJukebox.Benchmarks;

/// <summary>A walk with 50 repetitions, by a manager light enough not to be what is measured.</summary>
/// <param name="Checksum">Of every name and value, for comparing with another walk.</param>
internal sealed record BulkWalk(int Values, uint Checksum, double Seconds)
{
    public static BulkWalk Of(IPEndPoint agent, string root)
    {
        using var load = new Load(agent);
        var prefix = Packet.ContentOf(Packet.Name(root));
        var (values, checksum, clock) = (0, 0u, Stopwatch.StartNew());
        for (ReadOnlySpan<byte> name = prefix; ;)
        {
            var message = load.Ask(Request(name));
            message = Take(ref message);
            Take(ref message);
            Take(ref message);
            var pdu = Take(ref message);
            Take(ref pdu);
            Assert.Equal(0, Take(ref pdu)[0]);
            Take(ref pdu);
            for (var bindings = Take(ref pdu); !bindings.IsEmpty; values++)
            {
                var pair = Take(ref bindings);
                var sum = Add(checksum, pair);
                name = Take(ref pair);
                if (!name.StartsWith(prefix) || pair[0] == 0x82)
                {
                    return new BulkWalk(values, checksum, clock.Elapsed.TotalSeconds);
                }

                checksum = sum;
            }
        }
    }

    private static byte[] Request(ReadOnlySpan<byte> name) =>
    [
        0x30, (byte)(name.Length + 31), 2, 1, 1, 4, 7, .. "private"u8, Packet.GetBulk, (byte)(name.Length + 17), 2, 1, 1, 2, 1, 0, 2, 1, 50,
        0x30, (byte)(name.Length + 6), 0x30, (byte)(name.Length + 4), 6, (byte)name.Length, .. name, 5, 0,
    ];

    private static ReadOnlySpan<byte> Take(scoped ref ReadOnlySpan<byte> elements)
    {
        var (start, length) = elements[1] switch { 0x81 => (3, elements[2]), 0x82 => (4, (elements[2] << 8) | elements[3]), var size => (2, size) };
        var content = elements.Slice(start, length);
        elements = elements[(start + length)..];
        return content;
    }

    private static uint Add(uint checksum, ReadOnlySpan<byte> bytes)
    {
        foreach (var word in MemoryMarshal.Cast<byte, ulong>(bytes))
        {
            checksum = BitOperations.Crc32C(checksum, word);
        }

        return BitOperations.Crc32C(checksum, MemoryMarshal.Read<ulong>(bytes[^8..]));
    }
}
