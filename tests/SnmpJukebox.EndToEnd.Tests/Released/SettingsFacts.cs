using System.Text.RegularExpressions;

namespace SnmpJukebox.EndToEnd.Tests.Released;

/// <summary>The settings keys: `config check` is offered each word of the record and of docs/settings.md in each section.</summary>
internal static partial class SettingsFacts
{
    private const string TopLevel = "the top";
    private const string NoKey = "no_such_key";

    public static List<string> Read(string[] recorded)
    {
        var page = File.ReadAllText(Repository.PathOf("docs/settings.md"));
        var documentedSections = Heading().Matches(page).Select(match => match.Groups[1].Value);
        var sections = documentedSections.Union(recorded.Select(RecordFile.SubjectOf)).Union([TopLevel]).ToList();

        var documentedKeys = Word().Matches(page).Select(match => match.Groups[1].Value).SelectMany(key => new[] { key, key + "_file" });
        var keys = documentedKeys.Union(recorded.Select(line => line.Split(' ')[^1])).ToList();

        return [.. sections.SelectMany(section => KnownKeys(section, keys).Select(key => $"{section}: key {key}"))];
    }

    private static IEnumerable<string> KnownKeys(string section, List<string> keys)
    {
        using var folder = new TempFolder();
        var heading = section == TopLevel ? "" : section;

        // No key takes this as an address or a file, so nothing is looked up or opened.
        var lines = keys.Append(NoKey).Select(key => $"{key} = []");
        var file = folder.WriteText("settings.toml", string.Join('\n', [heading, .. lines]));

        var errors = Tool.Run(Repository.Program, "config", "check", file).Errors;

        Assert.True(IsRefused(NoKey), $"The keys of {section} were not read:\n{errors}");
        return keys.Where(key => !IsRefused(key));

        bool IsRefused(string key) => errors.Contains($"there is no key \"{key}\" here", StringComparison.Ordinal);
    }

    [GeneratedRegex(@"\*\*`(\[[\[\]a-z_.]+\])`\*\*")]
    private static partial Regex Heading();

    [GeneratedRegex("`([a-z][a-z0-9_]*)`")]
    private static partial Regex Word();
}
