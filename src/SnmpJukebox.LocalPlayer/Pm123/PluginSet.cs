using SnmpJukebox.Audio.Files;
using SnmpJukebox.Audio.Stages;
using SnmpJukebox.LocalPlayer.Controlling;

namespace SnmpJukebox.LocalPlayer.Pm123;

/// <summary>The "plugin" commands. A path only names one of the built-in stages: no file is ever opened.</summary>
internal sealed class PluginSet
{
    private static readonly string[] Types = ["decoder", "filter", "output", "visual"];

    private static readonly Plugin[] BuiltIn =
    [
        Decoder("mpg123", "MP2;MP3"),
        Decoder("wavplay", "WAV;AIFF;AU"),
        Decoder("oggplay", "OGG;OPUS"),
        Decoder("others", "FLAC;AAC;ALAC;SHN"),
        new("filter", "realeq", [("enabled", "true"), ("bass", "0"), ("treble", "0")]),
        new("filter", "logvolum", [("enabled", "false")]),
        new("output", "os2audio", [("enabled", "true")]),
    ];

    private List<Plugin> _loaded = [.. BuiltIn];

    public List<string> DecodersOff =>
        [.. BuiltIn.Where(plugin => plugin.Type == "decoder" && Active(plugin.Name) is null).Select(plugin => plugin.Name)];

    /// <summary>The reply's lines; none for an error, which changes nothing.</summary>
    public string[] Answer(string arguments)
    {
        var (verb, afterVerb) = QuotedWords.SplitFirst(arguments);
        var (type, rest) = QuotedWords.SplitFirst(afterVerb);
        type = type.ToLowerInvariant();
        return verb.ToLowerInvariant() switch
        {
            "load" => Load(type, rest),
            "unload" => Unload(type, rest),
            "params" => Configure(type, rest),
            "list" when Types.Contains(type) => List(type, rest),
            _ => [],
        };
    }

    /// <summary>The tone as the filters have it.</summary>
    public Tone ToneAt(int volume)
    {
        var equalizer = Active("realeq");
        var curve = Active("logvolum") is null ? VolumeCurve.Linear : VolumeCurve.Perceptual;
        return new Tone(volume, equalizer?.NumberOf("bass") ?? 0, equalizer?.NumberOf("treble") ?? 0) { Curve = curve };
    }

    /// <summary>Why a file may not play, or null.</summary>
    public string? ObstacleFor(Track track)
    {
        if (DecodersOff is [] || track.Describe(out _) is not { } info)
        {
            return null;
        }

        var decoder = info.Codec switch
        {
            Codec.Mp2 or Codec.Mp3Cbr or Codec.Mp3Vbr => "mpg123",
            Codec.Wave or Codec.Aiff or Codec.Au => "wavplay",
            Codec.Vorbis or Codec.Opus => "oggplay",
            _ => "others",
        };
        return Active(decoder) is null ? $"the decoder {decoder} is switched off" : null;
    }

    private static Plugin Decoder(string name, string types) =>
        new("decoder", name, [("enabled", "true"), ("filetypes", types), ("tryothers", "false"), ("serializeinfo", "false")]);

    // "C:\PM123\realeq.dll?bass=5". The manual also has a space in place of the question mark.
    private static (string Name, string Query) Parse(string text)
    {
        var split = text.IndexOf('?');
        if (split < 0 && text.IndexOf('=') is > 0 and var equals)
        {
            split = text.LastIndexOf(' ', equals);
        }

        var path = Pm123Values.Unquoted((split < 0 ? text : text[..split]).Trim()).ToLowerInvariant();
        var file = path[(path.AsSpan().LastIndexOfAny('/', '\\') + 1)..];
        return (file.EndsWith(".dll", StringComparison.Ordinal) ? file[..^4] : file, split < 0 ? "" : text[(split + 1)..]);
    }

    private static bool IsAmong(Plugin plugin, string types) => types.Split(',').Any(type => type == "all" || type == plugin.Type);

    private Plugin? Loaded(string name) => _loaded.Find(plugin => plugin.Name == name);

    private Plugin? Active(string name) => Loaded(name) is { IsEnabled: true } plugin ? plugin : null;

    // Switched on, unless its parameters say otherwise.
    private Plugin? Prepared(string types, string text)
    {
        var (name, query) = Parse(text);
        var plugin = Loaded(name) ?? Array.Find(BuiltIn, each => each.Name == name);
        return plugin is not null && IsAmong(plugin, types) ? plugin.With($"enabled=true&{query}") : null;
    }

    private string[] Load(string types, string text) => Prepared(types, text) is { } plugin && TryPut(plugin) ? [plugin.Type] : [];

    private string[] Unload(string types, string text)
    {
        if (Loaded(Parse(text).Name) is not { } plugin || !IsAmong(plugin, types))
        {
            return [];
        }

        return TryKeep(_loaded.FindAll(each => each.Name != plugin.Name)) ? [plugin.Type] : [];
    }

    private string[] Configure(string type, string text)
    {
        var (name, query) = Parse(text);
        if (Loaded(name) is not { } before || before.Type != type)
        {
            return [];
        }

        return before.With(query) is { } after && TryPut(after) ? [before.Query] : [];
    }

    // The reply is the list as it was.
    private string[] List(string type, string newList)
    {
        string[] before = [.. _loaded.Where(plugin => plugin.Type == type).Select(plugin => $"{plugin.Name}.dll?{plugin.Query}")];
        List<Plugin?> wanted = newList switch
        {
            "" => [.. _loaded.Where(plugin => plugin.Type == type)],
            "@default" => [.. BuiltIn.Where(plugin => plugin.Type == type)],
            "@empty" => [],
            _ => [.. newList.Split('\t', StringSplitOptions.RemoveEmptyEntries).Select(entry => Prepared(type, entry))],
        };
        var others = _loaded.Where(plugin => plugin.Type != type);
        return !wanted.Contains(null) && TryKeep([.. others, .. wanted.OfType<Plugin>().DistinctBy(plugin => plugin.Name)]) ? before : [];
    }

    private bool TryPut(Plugin plugin) => Loaded(plugin.Name) is null
        ? TryKeep([.. _loaded, plugin])
        : TryKeep(_loaded.ConvertAll(each => each.Name == plugin.Name ? plugin : each));

    // The one output was chosen at the start, and stays on.
    private bool TryKeep(List<Plugin> plugins)
    {
        var hasOutput = plugins.Exists(plugin => plugin is { Type: "output", IsEnabled: true });
        _loaded = hasOutput ? plugins : _loaded;
        return hasOutput;
    }
}
