using System.Reflection;

namespace SnmpJukebox.Testing;

/// <summary>Where things are in the checkout.</summary>
public static class Repository
{
    public static string Root { get; } = Metadata("Repository");

    public static string Configuration { get; } = Metadata("Configuration");

    /// <summary>The build that `dotnet run` and the .NET tool have.</summary>
    public static string PortableProgram { get; } = PathOf($"artifacts/bin/SnmpJukebox/{Configuration.ToLowerInvariant()}/snmpjukebox");

    /// <summary>JUKEBOX_PROGRAM names another build, such as a published one.</summary>
    public static string Program { get; } = Environment.GetEnvironmentVariable("JUKEBOX_PROGRAM") ?? PortableProgram;

    public static string PathOf(string relative) => Path.Join(Root, relative);

    /// <summary>A path within the folder of public test files. Skips the test if that is not named.</summary>
    public static string Corpus(string relative)
    {
        var folder = Environment.GetEnvironmentVariable("JUKEBOX_CORPUS");
        Assert.SkipWhen(string.IsNullOrEmpty(folder), "JUKEBOX_CORPUS is not set.");
        return Path.Join(folder, relative);
    }

    private static string Metadata(string key) =>
        typeof(Repository).Assembly.GetCustomAttributes<AssemblyMetadataAttribute>().Single(attribute => attribute.Key == key).Value!;
}
