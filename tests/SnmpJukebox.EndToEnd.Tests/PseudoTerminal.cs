namespace SnmpJukebox.EndToEnd.Tests;

internal static class PseudoTerminal
{
    /// <summary>The program on a terminal of util-linux's `script`. What is written to its input is typed.</summary>
    public static ChildProcess Run(string arguments, string? folder = null) =>
        new("script", ["-qec", $"stty cols 100 rows 30; exec '{Repository.Program}' {arguments}", "/dev/null"], new Dictionary<string, string> { ["TERM"] = "xterm", ["SHELL"] = "/bin/sh" }, folder);
}
