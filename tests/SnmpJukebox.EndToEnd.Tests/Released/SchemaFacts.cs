using System.Runtime.Loader;
using System.Security.Cryptography;
using System.Text;

namespace SnmpJukebox.EndToEnd.Tests.Released;

/// <summary>A hash of each step of the database's schema. The program shows them nowhere, so they are read from its library.</summary>
internal static class SchemaFacts
{
    public static List<string> Read()
    {
        // A published build may have no libraries beside it.
        var program = RecordFile.IsRecording ? Repository.Program : Repository.PortableProgram;
        var library = Path.Join(Path.GetDirectoryName(program), "SnmpJukebox.Core.dll");
        var core = new AssemblyLoadContext(nameof(SchemaFacts)).LoadFromAssemblyPath(library);
        var schema = core.GetType("SnmpJukebox.Core.Storage.Schema", throwOnError: true)!;
        var steps = (IEnumerable<string>)schema.GetProperty("Steps")!.GetValue(null)!;

        return [.. steps.Select((step, place) => $"step {place + 1}: SHA-256 {HashOf(step)}")];
    }

    private static string HashOf(string step) => Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(step)));
}
