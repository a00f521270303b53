using SnmpJukebox.Core.Library.Text;
using SnmpJukebox.Settings.Toml;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Settings;

/// <summary>The [library] table.</summary>
internal sealed record LibrarySettings
{
    public LegacyText LegacyText { get; init; } = LegacyText.Auto;

    public IReadOnlyList<string> ExcludePatterns { get; init; } = [];

    public static LibrarySettings Read(Section library) => new()
    {
        LegacyText = library.Value("legacy_encoding", Values.LegacyEncoding) ?? LegacyText.Auto,
        ExcludePatterns = library.List("exclude", CheckPattern) ?? [],
    };

    // A pattern that can match nothing would be a silent mistake.
    private static string CheckPattern(string text)
    {
        var pattern = text.Trim();
        var names = pattern.TrimStart('!').Split('/');
        if (names.All(name => name is "" or ".") || names.Contains(".."))
        {
            throw CommandException.Usage($"\"{text}\" names nothing within a music folder; write a pattern such as \"Podcasts/\".");
        }

        var hasBackslashBetweenNames = pattern.Split('\\').Skip(1).Any(rest => rest is [] || char.IsLetterOrDigit(rest[0]));
        if (hasBackslashBetweenNames || pattern.Any(char.IsControl))
        {
            throw CommandException.Usage($"\"{text}\" has a backslash; write / between the folders of a pattern.");
        }

        return pattern;
    }
}
