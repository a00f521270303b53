using System.Collections.Immutable;
using System.Globalization;

namespace SnmpJukebox.LocalPlayer.Pm123;

/// <summary>One of our built-in stages, under the name of the plug-in that does its job in PM123.</summary>
internal sealed record Plugin(string Type, string Name, ImmutableArray<(string Key, string Value)> Parameters)
{
    private const int LargestTone = 100;

    public bool IsEnabled => ValueOf("enabled") == "true";

    public string Query => string.Join('&', Parameters.Select(parameter => $"{parameter.Key}={parameter.Value}"));

    public int NumberOf(string key) => int.Parse(ValueOf(key), CultureInfo.InvariantCulture);

    /// <summary>With "key=value&amp;key=value" applied. Null if a key is unknown or a value is wrong.</summary>
    public Plugin? With(string query)
    {
        var parameters = Parameters;
        foreach (var pair in query.Split('&', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            var parts = pair.Split('=', 2);
            var key = parts[0].ToLowerInvariant();
            var old = parameters.FirstOrDefault(parameter => parameter.Key == key);
            if (old.Key is null || Checked(key, parts.ElementAtOrDefault(1) ?? "", old.Value) is not { } value)
            {
                return null;
            }

            parameters = parameters.Replace(old, (key, value));
        }

        return this with { Parameters = parameters };
    }

    private static string? Checked(string key, string value, string old) => key switch
    {
        "bass" or "treble" => Pm123Values.Whole(value, LargestTone)?.ToString(CultureInfo.InvariantCulture),
        "filetypes" => value.Any(char.IsControl) ? null : value,
        _ => Pm123Values.Switch(value, old == "true")?.ToString().ToLowerInvariant(),
    };

    private string ValueOf(string key) => Parameters.First(parameter => parameter.Key == key).Value;
}
