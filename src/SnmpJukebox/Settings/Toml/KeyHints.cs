using SnmpJukebox.Terminal;

namespace SnmpJukebox.Settings.Toml;

/// <summary>Guesses what was meant by a key that its section does not have.</summary>
internal sealed class KeyHints
{
    private readonly Dictionary<string, IReadOnlyCollection<string>> _keysByHeading = [];

    /// <param name="heading">Such as "[web]". Empty for the top of the file.</param>
    public void Note(string heading, IReadOnlyCollection<string> keys) => _keysByHeading[heading] = keys;

    public string HintFor(string key, IReadOnlyCollection<string> keysHere)
    {
        var nearest = Words.Nearest(key, keysHere);
        var slips = Words.SlipsBetween(key, nearest);
        var homes = _keysByHeading.Where(each => each.Value.Contains(key, StringComparer.OrdinalIgnoreCase)).Select(each => each.Key).ToList();
        if (slips > 1 && homes.Count > 0)
        {
            return homes.Contains("") ? "move it up, above the first section" : $"it belongs under {string.Join(" or ", homes)}";
        }

        var isNear = slips <= Math.Max(2, key.Length / 2) || nearest.Contains(key, StringComparison.OrdinalIgnoreCase);
        return isNear ? $"did you mean \"{nearest}\"?" : $"the keys here are {string.Join(", ", keysHere)}";
    }
}
