using System.Text.RegularExpressions;
using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Audio.Stages;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Settings.Toml;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Settings;

/// <summary>The [[zone]] sections, and the lists of zones in other sections.</summary>
internal sealed partial class ZoneSections
{
    private const int MostZones = 64;

    private static readonly Dictionary<string, VolumeCurve> VolumeCurves =
        new() { ["linear"] = VolumeCurve.Linear, ["perceptual"] = VolumeCurve.Perceptual };

    private readonly HashSet<string> _zoneNames = new(StringComparer.OrdinalIgnoreCase);
    private readonly HashSet<string> _groupNames = new(StringComparer.OrdinalIgnoreCase);

    public static ZoneSettings[] Read(Section file) => file.Tables("zone", new ZoneSections().ReadZone);

    /// <summary>The zones that a list of zones and groups stands for. Null if the key is absent.</summary>
    public static string[]? ReadNames(Section section, string key, IReadOnlyList<ZoneSettings> zones) =>
        section.List(key, name => Expand(name, zones))?.SelectMany(names => names).Distinct().ToArray();

    private static string[] Expand(string name, IReadOnlyList<ZoneSettings> zones)
    {
        string[] found = [.. zones.Where(zone => zone.Names.Contains(name, StringComparer.OrdinalIgnoreCase)).Select(zone => zone.Name)];
        return found.Length > 0
            ? found
            : throw CommandException.Usage($"there is no zone \"{name}\"; did you mean \"{Words.Nearest(name, zones.SelectMany(zone => zone.Names))}\"?");
    }

    private static OutputSpec ReadOutput(Section zone, string text)
    {
        var spec = Values.Output(text);
        return spec.FilePath is { } path ? spec with { Target = zone.Resolve(path) } : spec;
    }

    private static void CheckSpelling(string name, string what)
    {
        if (!Name().IsMatch(name))
        {
            throw CommandException.Usage($"a {what}'s name is 1 to 32 letters, digits, hyphens, dots or underscores");
        }
    }

    [GeneratedRegex(@"^[A-Za-z0-9._-]{1,32}\z")]
    private static partial Regex Name();

    private ZoneSettings? ReadZone(Section zone)
    {
        zone.Require("name", "a zone");
        var name = zone.Value("name", TakeZoneName);
        var output = zone.Value("output", text => ReadOutput(zone, text));
        var sampleRate = zone.Number("sample_rate", 11_025, 192_000) ?? ZoneSettings.DefaultSampleRate;
        var setup = new ZoneSetup
        {
            Groups = zone.List("groups", TakeGroupName) ?? [],
            MaxVolume = zone.Number("max_volume", 0, 100) ?? 100,
            VolumeCurve = zone.Choice("volume_curve", VolumeCurves) ?? VolumeCurve.Linear,
            Fades = zone.Flag("fades"),
        };
        return name is null ? null : new ZoneSettings(name, output, sampleRate) { Setup = setup };
    }

    private string TakeZoneName(string name)
    {
        CheckSpelling(name, "zone");
        if (_groupNames.Contains(name))
        {
            throw CommandException.Usage($"there is a group \"{name}\" already; a zone needs a name of its own");
        }

        if (!_zoneNames.Add(name))
        {
            throw CommandException.Usage($"there is a zone \"{name}\" already");
        }

        return _zoneNames.Count <= MostZones ? name : throw CommandException.Usage($"there can be at most {MostZones} zones");
    }

    private string TakeGroupName(string name)
    {
        CheckSpelling(name, "group");
        if (_zoneNames.Contains(name))
        {
            throw CommandException.Usage($"there is a zone \"{name}\" already; a group needs a name of its own");
        }

        _groupNames.Add(name);
        return name;
    }
}
