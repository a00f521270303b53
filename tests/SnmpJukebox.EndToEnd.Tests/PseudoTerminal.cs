namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>A terminal of util-linux's `script`. What is written to its input is typed.</summary>
internal static class PseudoTerminal
{
    public static ChildProcess Run(string arguments, string? folder = null) => RunScript($"exec '{Repository.Program}' {arguments}", folder);

    public static ChildProcess RunScript(string script, string? folder) =>
        new("script", ["-qec", $"stty cols 100 rows 30; {script}", "/dev/null"], new Dictionary<string, string> { ["TERM"] = "xterm", ["SHELL"] = "/bin/sh" }, folder);
}
