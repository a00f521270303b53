using System.Xml.Linq;

namespace SnmpJukebox.EndToEnd.Tests.Released;

/// <summary>What the MIB files that the program writes declare, as smidump reads them. DriftTests holds the agent to those.</summary>
internal static class MibFacts
{
    public static List<string> Read()
    {
        using var folder = new TempFolder();
        Tool.Run(Repository.Program, "mibs", folder.Root).Succeeded();
        var environment = new Dictionary<string, string> { ["SMIPATH"] = $"{folder.Root}:{folder["base"]}" };

        List<string> facts = [];
        foreach (var file in Directory.GetFiles(folder.Root))
        {
            var dump = Tool.Run("smidump", ["-c", "/dev/null", "-f", "xml", file], environment).Succeeded();
            facts.AddRange(OfModule(XDocument.Parse(dump.Output).Root!));
        }

        return facts;
    }

    private static IEnumerable<string> OfModule(XElement smi)
    {
        var module = NameOf(smi.Element("module")!);
        foreach (var node in smi.Descendants().Where(node => node.Attribute("oid") is not null))
        {
            yield return $"{NameOf(node)}: {node.Name} {node.Attribute("oid")!.Value} of {module}";
            foreach (var statement in AccessOf(node).Concat(SyntaxOf(node.Element("syntax"))).Concat(ClausesOf(node)))
            {
                yield return $"{NameOf(node)}: {statement}";
            }
        }

        foreach (var convention in smi.Elements("typedefs").Elements())
        {
            foreach (var statement in SyntaxOf(new XElement("syntax", convention)))
            {
                yield return $"{NameOf(convention)}: {statement}";
            }
        }
    }

    private static string[] AccessOf(XElement node) => node.Element("access")?.Value switch
    {
        "readonly" => ["can be read"],
        "readwrite" => ["can be read", "can be written"],
        _ => [],
    };

    // A label has a line of its own, so that more can be added. RFC 2578, 10.2 allows no change to a range.
    private static IEnumerable<string> SyntaxOf(XElement? syntax)
    {
        if (syntax is null)
        {
            yield break;
        }

        var namedType = syntax.Descendants().FirstOrDefault(each => each.Name.LocalName is "type" or "parent");
        var type = namedType is null ? syntax.Element("typedef")!.Attribute("basetype")!.Value : NameOf(namedType);
        var ranges = syntax.Descendants("range").Select(range => $" {range.Attribute("min")!.Value}..{range.Attribute("max")!.Value}");
        yield return $"syntax {type}{string.Concat(ranges)}";

        foreach (var label in syntax.Descendants("namednumber"))
        {
            yield return $"label {NameOf(label)}({label.Attribute("number")!.Value})";
        }
    }

    private static IEnumerable<string> ClausesOf(XElement node)
    {
        foreach (var clause in node.Elements().Where(each => each.Name.LocalName is "units" or "default"))
        {
            yield return $"{clause.Name} {clause.Value}";
        }

        if (node.Element("linkage") is { } linkage)
        {
            var parts = linkage.Elements().Select(part => $"{part.Name} {NameOf(part)}");
            var implied = linkage.Attribute("implied")?.Value == "true" ? ", implied" : "";
            yield return string.Join(", ", parts) + implied;
        }

        if (node.Attribute("create")?.Value == "true")
        {
            yield return "can be created";
        }

        foreach (var (place, carried) in node.Elements("objects").Elements().Index())
        {
            yield return $"object {place + 1} is {NameOf(carried)}";
        }
    }

    private static string NameOf(XElement node) => node.Attribute("name")!.Value;
}
