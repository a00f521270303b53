using System.Net;
using System.Net.Http.Headers;
using System.Security.Cryptography;
using System.Security.Cryptography.X509Certificates;
using System.Text;

namespace SnmpJukebox.Testing;

/// <summary>Debian's Icecast on loopback, with an ffmpeg for each mount that sends a tone. It keeps its ports over restarts.</summary>
public sealed class Icecast : IDisposable
{
    private const string Password = "hackme-not";

    private readonly TempFolder _folder = new();
    private readonly IPEndPoint _plain = Ports.Free();
    private readonly IPEndPoint _secure = Ports.Free();
    private readonly HttpClient _admin = new(new SocketsHttpHandler { UseProxy = false });
    private readonly List<ChildProcess> _processes = [];

    public Icecast()
    {
        _admin.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Basic", Convert.ToBase64String(Encoding.ASCII.GetBytes($"admin:{Password}")));
        WriteCertificate();
        if (!OperatingSystem.IsWindows())
        {
            // As root it changes to another user, who must get at the certificate.
            File.SetUnixFileMode(_folder.Root, File.GetUnixFileMode(_folder.Root) | UnixFileMode.OtherRead | UnixFileMode.OtherExecute);
        }
    }

    /// <summary>For SSL_CERT_FILE.</summary>
    public string CertificateFile => _folder["certificate.pem"];

    public string UrlOf(string mount, bool isSecure = false) => isSecure ? $"https://{_secure}/{mount}" : $"http://{_plain}/{mount}";

    public Icecast Start()
    {
        var server = new ChildProcess("icecast2", ["-c", _folder.WriteText("icecast.xml", Settings())]);
        _processes.Add(server);
        Wait.Until(() => Ask("stats") is not null, () => server.All);
        return this;
    }

    /// <param name="mount">Its extension chooses the format: mp3, aac, ogg, opus or oga, which is FLAC.</param>
    /// <param name="options">More of ffmpeg's.</param>
    public Icecast Feed(string mount, int hertz, params string[] options)
    {
        var format = Path.GetExtension(mount) switch
        {
            ".mp3" => "-b:a 128k -f mp3 -content_type audio/mpeg",
            ".aac" => "-b:a 128k -f adts -content_type audio/aac",
            ".ogg" => "-c:a libvorbis -f ogg -content_type application/ogg",
            ".opus" => "-c:a libopus -f ogg -content_type application/ogg",
            _ => "-c:a flac -f ogg -content_type application/ogg",
        };
        var source = new ChildProcess("ffmpeg", [.. Tone(hertz), .. options, .. format.Split(' '), $"icecast://source:{Password}@{_plain}/{mount}"]);
        _processes.Add(source);
        Wait.Until(() => Ask("listmounts")?.Contains($"\"/{mount}\"", StringComparison.Ordinal) == true, () => source.All);
        return this;
    }

    /// <summary>ffmpeg's arguments for an endless stereo sine at a quarter of full scale, in real time.</summary>
    public static string[] Tone(int hertz) =>
        ["-nostdin", "-v", "error", "-re", "-f", "lavfi", "-i", $"sine={hertz},volume=2,pan=stereo|c0=c0|c1=c0"];

    public void SetTitle(string mount, string title) =>
        Assert.NotNull(Ask($"metadata?mount=/{mount}&mode=updinfo&song={Uri.EscapeDataString(title)}"));

    public bool HasListeners(string mount, int count) =>
        Ask($"listclients?mount=/{mount}")?.Contains($"<Listeners>{count}</Listeners>", StringComparison.OrdinalIgnoreCase) == true;

    /// <summary>Ends the server and its sources without a word.</summary>
    public void Kill()
    {
        _processes.ForEach(process => process.Dispose());
        _processes.Clear();
    }

    public void Dispose()
    {
        Kill();
        _admin.Dispose();
        _folder.Dispose();
    }

    private string? Ask(string command)
    {
        try
        {
            return _admin.GetStringAsync(new Uri($"http://{_plain}/admin/{command}")).GetAwaiter().GetResult();
        }
        catch (HttpRequestException)
        {
            return null;
        }
    }

    private void WriteCertificate()
    {
        using var key = RSA.Create(2048);
        var request = new CertificateRequest("CN=Test radio", key, HashAlgorithmName.SHA256, RSASignaturePadding.Pkcs1);
        var names = new SubjectAlternativeNameBuilder();
        names.AddIpAddress(IPAddress.Loopback);
        request.CertificateExtensions.Add(names.Build());
        using var certificate = request.CreateSelfSigned(DateTimeOffset.UtcNow.AddDays(-1), DateTimeOffset.UtcNow.AddDays(1));
        _folder.WriteText("certificate.pem", certificate.ExportCertificatePem());
        _folder.WriteText("both.pem", $"{certificate.ExportCertificatePem()}\n{key.ExportPkcs8PrivateKeyPem()}\n");
    }

    private string Settings() => $"""
        <icecast>
          <hostname>localhost</hostname>
          <limits><sources>8</sources><burst-size>65535</burst-size></limits>
          <authentication>
            <source-password>{Password}</source-password><admin-user>admin</admin-user><admin-password>{Password}</admin-password>
          </authentication>
          <listen-socket><bind-address>{_plain.Address}</bind-address><port>{_plain.Port}</port></listen-socket>
          <listen-socket><bind-address>{_secure.Address}</bind-address><port>{_secure.Port}</port><ssl>1</ssl></listen-socket>
          <paths>
            <logdir>{_folder.Root}</logdir><webroot>{_folder.Root}/web</webroot><adminroot>{_folder.Root}/web</adminroot>
            <ssl-certificate>{_folder["both.pem"]}</ssl-certificate>
          </paths>
          <logging><accesslog>-</accesslog><errorlog>-</errorlog><loglevel>2</loglevel></logging>
          <security><chroot>0</chroot><changeowner><user>nobody</user><group>nogroup</group></changeowner></security>
        </icecast>
        """;
}
