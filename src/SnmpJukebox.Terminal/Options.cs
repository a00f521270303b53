using System.CommandLine;

namespace SnmpJukebox.Terminal;

internal static class Options
{
    public static Option<bool> Flag(string name, string description) => new(name) { Description = description };

    /// <summary>An option with a value, which its command parses so that it can say what is wrong in its own words.</summary>
    public static Option<string> Text(string name, string helpName, string description, params string[] aliases) =>
        new(name, aliases) { HelpName = helpName, Description = description };
}
