using SnmpJukebox.Audio.Decoders.Mpeg;
using SnmpJukebox.Audio.Decoders.Shorten;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Tests.HttpControllers;
using SnmpJukebox.Core.Tests.Players;
using SnmpJukebox.Core.Tests.Qsonix;
using SnmpJukebox.Core.Tests.Stations.Receiving;
using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Tests;

namespace SnmpJukebox.Fuzz;

/// <summary>Any exception that leaves <paramref name="Run"/> is a finding.</summary>
internal sealed record Target(Action<byte[]> Run, Func<IEnumerable<byte[]>> Seeds);

internal static class Targets
{
    private static readonly Packet[] Requests =
    [
        new(Packet.Get, 1, [Binding.Null(TestMib.Total)]),
        new(Packet.GetNext, 2, [Binding.Null(TestMib.Entry + ".2.1")]),
        new(Packet.GetBulk, 3, [Binding.Null(TestMib.Total), Binding.Null(TestMib.Entry)], 1, 5),
        new(Packet.Set, 4, [Binding.Int32Of(TestMib.Total, 5), Binding.TextOf(TestMib.Entry + ".2.1", "text")]),
    ];

    // Made on first use, since instrumented code may run only once the fuzzer has started.
    private static AgentUnderTest Agent => field ??= new AgentUnderTest();

    private static QsonixUnderTest Qsonix => field ??= new QsonixUnderTest();

    public static Target Named(string name) => name switch
    {
        "ber" => new(input => WalkBer(input, depth: 0), () => Requests.Select(request => request.ToPdu())),
        "message" => new(input => Agent.Handle(input), () => Requests.SelectMany(request => new[] { request.ToMessage(), request.ToMessage("private@main", version: 0) })),
        "usm" => new(input => Agent.HandleSigned(input), () => Requests.SelectMany(AgentUnderTest.V3Forms)),
        "agentx" => new(input => Agent.HandleAgentX(input), () => [Convert.FromHexString(AgentUnderTest.AgentXSession)]),
        "shorten" => new(input => Decode(input, (stream, all) => ShortenFormat.Parse(stream, all)), () => [ShortenWriter.Encode(Sound.Tones(0.007, 0.01, [440]))]),
        "mpeg" => new(input => Decode(input, (stream, all) => MpegFormat.TryParse(stream, all, 4096)), Mp3Seeds),
        "qsonix" => new(input => Qsonix.Read(input), () => QsonixUnderTest.Seeds),
        "lists" => new(StationParsers.ReadList, () => StationParsers.Lists),
        "icy" => new(StationParsers.ReadIcy, () => [StationParsers.Icy]),
        "query" => new(input => HttpParsers.ReadQuery(input), () => HttpParsers.Queries),
        "basic" => new(HttpParsers.ReadBasic, () => [HttpParsers.Basic]),
        "auplayer" => new(PlayerParsers.ReadAuplayer, () => PlayerParsers.Auplayer),
        "playslave" => new(PlayerParsers.ReadPlayslave, () => PlayerParsers.Playslave),
        "pm123" => new(PlayerParsers.ReadPm123, () => PlayerParsers.Pm123),
        _ => throw new ArgumentException("There is no such target; tests/fuzz lists them.", nameof(name)),
    };

    private static byte[][] Mp3Seeds()
    {
        using var folder = new TempFolder();
        return [.. new[] { "a.mp3 -q:a 9", "b.mp3 -ar 16000 -b:a 24k", "c.mp2 -b:a 64k" }.Select(kind => File.ReadAllBytes(Media.Ffmpeg(folder[kind[..5]], Sound.Noise(0.08, seed: 1), kind[6..])))];
    }

    private static void WalkBer(ReadOnlySpan<byte> input, int depth)
    {
        var arcs = new uint[BerOid.MaxArcs];
        for (var reader = new BerReader(input); depth < 32 && reader.TryReadAny(out _, out var content);)
        {
            if (BerOid.TryDecode(content, arcs, out var count))
            {
                Assert.Equal(content.ToArray(), BerOid.Encode(arcs.AsSpan(0, count)));
            }

            if (BerReader.TryDecodeInteger(content, out var number))
            {
                Assert.Equal(new System.Numerics.BigInteger(content, isBigEndian: true), number);
            }

            WalkBer(content, depth + 1);
        }
    }

    private static void Decode(byte[] input, Func<Stream, ByteRange, ParsedAudio?> parse)
    {
        try
        {
            var decoder = parse(new MemoryStream(input), new ByteRange(0, input.Length))?.CreateDecoder();
            for (var samples = 0; samples < 500_000 && decoder is not null && decoder.TryRead(out var block); samples += block.Samples.Length)
            {
            }
        }
        catch (BadAudioException)
        {
            // A refusal with a reason is right.
        }
    }
}
