using System.Xml.Linq;

namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>Holds the agent to the MIB files as smidump reads them.</summary>
public class DriftTests
{
    private const int WrongType = 7;
    private const int WrongValue = 10;
    private const int NotWritable = 17;

    [Theory]
    [InlineData("AUDIO-PLAYBACK-CONTROL-MIB", Oids.Draft)]
    [InlineData("SNMP-JUKEBOX-MIB", Oids.Companion)]
    public void EveryObject_IsServedAsDeclaredAndNothingElseIs(string module, string root)
    {
        var xml = Tool.Run("smidump", ["-c", "/dev/null", "-f", "xml", $"mibs/{module}.txt"], new Dictionary<string, string> { ["SMIPATH"] = "mibs:mibs/base" }).Succeeded().Output;
        List<Declared> objects = [.. XDocument.Parse(xml).Descendants().Where(node => node.Name.LocalName is "scalar" or "column").Select(node => new Declared(node)).Where(each => each.Access != "noaccess")];
        using var agent = new Agent().With("a.mp3", [.. Id3.V23("TIT2=" + new string('é', 200), "TPE1=A", "TALB=B", "TCON=C", "TYER=1999"), .. Media.SilentMp3(9000)]);
        agent.Start(agent.Settings($"station = [{{ name = 's', url = 'http://{Ports.Free()}/' }}]"));
        agent.Request(1, 1);
        agent.Snmp.Set("jbSkip.0 = 1 jbSearchText.1 s a jbSearchStatus.1 = createAndGo jbPlaylistName.1 s p jbPlaylistAppend.1 = 1 jbPlaylistStatus.1 = createAndGo");
        agent.Snmp.Set("jbPlayMessage.0 s chime");
        agent.Snmp.Set("jbSlotName.1 s a jbSlotStatus.1 = 4 jbTimerName.1 s b jbTimerAt.1 s 1:00 jbTimerMessage.1 s bell jbTimerStatus.1 = 4");

        var served = agent.Manager.Walk(root).ToLookup(binding => objects.SingleOrDefault(each => binding.Oid.StartsWith(each.Oid + ".", StringComparison.Ordinal)));

        Assert.Empty(served[null].Select(binding => binding.Oid));
        Assert.All(objects, each =>
        {
            // The two request tables never have rows.
            var instance = served[each].FirstOrDefault()?.Oid ?? each.Oid + ".1";
            var isRowless = each.Name.Contains("Req", StringComparison.Ordinal) && !each.Name.EndsWith("Requester", StringComparison.Ordinal);
            Assert.Equal((each.Name, isRowless), (each.Name, agent.Manager.Get(instance).Tag == 0x81));
            Assert.Equal((each.Name, isRowless), (each.Name, !served[each].Any()));
            Assert.All(served[each], binding => Assert.True(binding.Tag == each.Tag && each.Allows(binding), $"{each.Name} reads {Convert.ToHexString(binding.Value)}"));
            Assert.Equal((each.Name, each.Access == "readwrite" ? WrongType : NotWritable), (each.Name, Try(new Binding(instance, [5, 0]))));
            foreach (var value in each.Access == "readwrite" ? each.EdgeValues(instance) : [])
            {
                Assert.Equal((each.Name, value.Number, each.Allows(value) && !each.IsOnlyRead(value.Number)), (each.Name, value.Number, Try(value) != WrongValue));
            }
        });

        // The second binding always fails, so nothing changes. 0 means that the first did not.
        int Try(Binding binding) => agent.Manager.Set(binding, Binding.Null(Oids.SysDescr)) is { Index: 1 } reply ? reply.Status : 0;
    }

    private sealed class Declared(XElement node)
    {
        private readonly XElement _syntax = node.Element("syntax")!;

        public string Name => node.Attribute("name")!.Value;

        public string Oid => node.Attribute("oid")!.Value;

        public string Access => node.Element("access")!.Value;

        public byte Tag => Type switch
        {
            "Integer32" or "Enumeration" or "TruthValue" or "RowStatus" or "StorageType" => 2,
            "DisplayString" or "SnmpAdminString" or "JbLongText" or "DateAndTime" or "Bits" => 4,
            "Counter32" => 0x41,
            "Unsigned32" or "Gauge32" => 0x42,
            _ => throw new InvalidDataException($"{Name} is a {Type}."),
        };

        private string Type => _syntax.Descendants().FirstOrDefault(each => each.Name.LocalName is "type" or "parent")?.Attribute("name")?.Value
            ?? _syntax.Element("typedef")!.Attribute("basetype")!.Value;

        // Every enumeration here is without gaps.
        private (long Least, long Most) Range => (_syntax.Descendants("range").FirstOrDefault(), Type) switch
        {
            ({ } range, _) => ((long)range.Attribute("min")!, (long)range.Attribute("max")!),
            (_, "Enumeration") => (_syntax.Descendants("namednumber").Min(named => (long)named.Attribute("number")!), _syntax.Descendants("namednumber").Max(named => (long)named.Attribute("number")!)),
            (_, "TruthValue" or "Bits") => (1, 2),
            (_, "StorageType") => (1, 5),
            (_, "RowStatus") => (1, 6),
            (_, "DateAndTime") => (8, 11),
            (_, "JbLongText") => (0, 4000),
            (_, "Integer32") => (int.MinValue, int.MaxValue),
            _ => (0, Tag == 4 ? 255 : uint.MaxValue),
        };

        public bool Allows(Binding binding) => (Tag == 4 ? binding.Content.Length : binding.Number) is var size && size >= Range.Least && size <= Range.Most
            && (Type != "SnmpAdminString" || System.Text.Unicode.Utf8.IsValid(binding.Content));

        // The descriptions narrow these.
        public bool IsOnlyRead(long value) => (Name, value) is ("jbPlayState", 1) or ("auReqEntryStatus" or "jbRequestStatus", not (4 or 6))
            or ("jbSlotStorageType" or "jbTimerStorageType", not 3);

        public IEnumerable<Binding> EdgeValues(string instance) =>
            Tag == 4 ? [] : new[] { Range.Least - 1, Range.Least, Range.Most, Range.Most + 1 }.Select(value => new Binding(instance, Packet.Number(value, Tag)));
    }
}
