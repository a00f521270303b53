namespace SnmpJukebox.Testing;

public sealed record ToolResult(int ExitCode, string Output, string Errors)
{
    public string All => Output + Errors;

    public string[] Lines => Output.Split('\n', StringSplitOptions.RemoveEmptyEntries);

    public ToolResult Succeeded()
    {
        Assert.True(ExitCode == 0, $"Exit status {ExitCode}:\n{All}");
        return this;
    }
}

/// <summary>Other people's programs.</summary>
public static class Tool
{
    /// <summary>The program's path. If it is missing, the test is skipped; under CI it fails.</summary>
    public static string Find(string name)
    {
        string[] folders = [.. (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator), "/usr/sbin"];
        if (folders.Select(folder => Path.Combine(folder, name)).FirstOrDefault(File.Exists) is { } path)
        {
            return path;
        }

        Assert.SkipWhen(Environment.GetEnvironmentVariable("CI") != "true", $"{name} is not installed.");
        throw new FileNotFoundException($"{name} is not installed, and CI needs it.");
    }

    public static ToolResult Run(string name, params IEnumerable<string> arguments) => Run(name, arguments, null);

    public static ToolResult Run(string name, IEnumerable<string> arguments, IReadOnlyDictionary<string, string>? environment, string? folder = null)
    {
        using var process = new ChildProcess(name, arguments, environment, folder);
        process.Input.Close();
        return process.WaitForExit();
    }
}
