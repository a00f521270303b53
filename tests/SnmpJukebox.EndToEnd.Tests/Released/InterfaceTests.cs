using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text.Json.Nodes;

namespace SnmpJukebox.EndToEnd.Tests.Released;

/// <summary>What has been released only ever grows.</summary>
public class InterfaceTests
{
    [Fact]
    public void MibObjects_AreAllStillThere() => new RecordFile("objects.txt").AssertKeptBy(MibFacts.Read());

    [Fact]
    public void CommandsAndFlags_AreAllStillThere()
    {
        using var commands = new CommandFacts();

        new RecordFile("commands.txt").AssertKeptBy(commands.Read());
    }

    [Fact]
    public void SettingsKeys_AreAllStillThere()
    {
        var record = new RecordFile("settings-keys.txt");

        record.AssertKeptBy(SettingsFacts.Read(record.ReadLines()));
    }

    [Fact]
    public void SettingsFile_IsStillValid()
    {
        using var folder = new TempFolder();
        var settings = File.ReadAllText(Path.Join(RecordFile.Folder, "settings.toml"));
        folder.Subfolder("music");
        folder.Subfolder("more music");
        folder.Subfolder("messages");
        folder.WriteText("secret", "12345678");
        folder.WriteText("hash", settings.Split("password_hash = \"")[1].Split('"')[0]);
        WriteCertificate(folder);

        var result = Tool.Run(Repository.Program, "config", "check", folder.WriteText("settings.toml", settings));

        result.Succeeded();
    }

    [Fact]
    public async Task RoutesAndTheirFields_AreAllStillThere()
    {
        using var agent = WebAgent.Create().Start();
        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = false });

        var document = JsonNode.Parse(await client.GetStringAsync($"http://{agent.Http}/openapi/v1.json"))!;

        new RecordFile("routes.txt").AssertKeptBy(new RouteFacts(document).Read());
    }

    /// <summary>The build holds the public types to these files, but would accept a removal that is owned up to.</summary>
    [Fact]
    public void PublicTypes_AreNeverMarkedAsRemoved()
    {
        var files = Directory.GetFiles(Repository.PathOf("src"), "PublicAPI.*.txt", SearchOption.AllDirectories);

        Assert.NotEmpty(files);
        Assert.DoesNotContain(files.SelectMany(File.ReadLines), line => line.StartsWith("*REMOVED*", StringComparison.Ordinal));
    }

    private static void WriteCertificate(TempFolder folder)
    {
        using var key = ECDsa.Create(ECCurve.NamedCurves.nistP256);
        var request = new CertificateRequest("CN=localhost", key, HashAlgorithmName.SHA256);
        using var certificate = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        folder.WriteText("certificate.pem", certificate.ExportCertificatePem());
        folder.WriteText("key.pem", key.ExportPkcs8PrivateKeyPem());
    }
}
