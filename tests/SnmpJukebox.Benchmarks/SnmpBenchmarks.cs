using System.Net;

namespace SnmpJukebox.Benchmarks;

internal static class SnmpBenchmarks
{
    public static void Gets(Bench bench)
    {
        var gets = TitleGets(bench.Jukebox);
        var echoes = Array.ConvertAll(gets, get => get with { IsRight = reply => reply.SequenceEqual(get.Request) });
        (IPEndPoint Server, Exchange[] Exchanges)[] servers = [(bench.Jukebox.Address, gets), (bench.Snmpd.Address, gets), (bench.Echo, echoes)];

        var rates = Report.Medians(5, [.. servers.Select(each => (Func<double>)(() => Load.Rate(each.Server, each.Exchanges, inFlight: 16, seconds: 1)))]);
        Report.Line("v2c GETs, 16 in flight", "a second", rates[0], ("snmpd", rates[1]), ("echo", rates[2]));

        var trips = Report.Medians(5, [.. servers.Select(each => (Func<double>)(() => Report.Median(Load.RoundTrips(each.Server, each.Exchanges))))]);
        Report.Line("one GET's round trip", "us", trips[0], ("snmpd", trips[1]), ("echo", trips[2]));
    }

    public static void AuthPrivGets(Bench bench)
    {
        var titles = new Random(1).GetItems([.. bench.Jukebox.Manager.Walk(Oids.SongTitle)], 1024);
        var rates = Report.Medians(5, () => Rate(bench.Jukebox.Address), () => Rate(bench.Snmpd.Address));
        Report.Line("v3 authPriv GETs (SHA-256, AES), 16 in flight", "a second", rates[0], ("snmpd", rates[1]));

        // The replies are kept, and verified and decrypted once the clock has stopped.
        double Rate(IPEndPoint agent)
        {
            using var manager = new UdpManager(agent);
            var engine = V3Message.Read(manager.Exchange(new V3Message(new Packet(Packet.Get, 1, [])).ToMessage()), null);
            var keys = V3Keys.Of(System.Security.Cryptography.HashAlgorithmName.SHA256, Bench.Password, engine.EngineId);
            List<(byte[] Reply, Binding Title)> replies = [];
            Exchange[] gets = [.. titles.Select((title, id) => new Exchange(
                (engine with { Pdu = new Packet(Packet.Get, id, [Binding.Null(title.Oid)]), Id = id, Flags = 7, User = Bench.User, Keys = keys, Salt = BitConverter.GetBytes((long)id) }).ToMessage(),
                reply =>
                {
                    replies.Add((reply.ToArray(), title));
                    return true;
                }))];
            var rate = Load.Rate(agent, gets, inFlight: 16, seconds: 1);
            replies.ForEach(each => Assert.Equal(each.Title.Value, V3Message.Read(each.Reply, keys).Pdu.Bindings[0].Value));
            return rate;
        }
    }

    public static void Walk(Bench bench)
    {
        var expected = BulkWalk.Of(bench.Snmpd.Address, Oids.DbEntry);
        Assert.Equal(10 * Bench.Songs, expected.Values);

        var seconds = Report.Medians(3, () => Time(bench.Jukebox.Address), () => Time(bench.Snmpd.Address));
        Report.Line("bulk walk of 100,000 songs", "s", seconds[0], ("snmpd", seconds[1]));
        Report.Line("  which is", "values/s", expected.Values / seconds[0], ("snmpd", expected.Values / seconds[1]));

        double Time(IPEndPoint agent)
        {
            var walk = BulkWalk.Of(agent, Oids.DbEntry);
            Assert.Equal((expected.Values, expected.Checksum), (walk.Values, walk.Checksum));
            return walk.Seconds;
        }
    }

    /// <summary>GETs of titles all over the table. A right reply ends in the binding that a walk gave.</summary>
    public static Exchange[] TitleGets(Agent agent) =>
        [.. new Random(1).GetItems([.. agent.Manager.Walk(Oids.SongTitle)], 4096).Select((title, id) =>
        {
            byte[] ending = [.. Packet.Name(title.Oid), .. title.Value];
            return new Exchange(new Packet(Packet.Get, id, [Binding.Null(title.Oid)]).ToMessage(), reply => reply.EndsWith(ending));
        })];
}
