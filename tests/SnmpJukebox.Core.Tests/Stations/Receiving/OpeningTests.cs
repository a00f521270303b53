using System.Security.Cryptography.X509Certificates;
using System.Text;
using SnmpJukebox.Core.Stations.Receiving;

namespace SnmpJukebox.Core.Tests.Stations.Receiving;

/// <summary>From a URL to the first audio.</summary>
public sealed class OpeningTests : IDisposable
{
    private static readonly TimeSpan Moment = TimeSpan.FromSeconds(0.2);

    private readonly MockRadio _radio = new();

    public void Dispose() => _radio.Dispose();

    [Theory]
    [InlineData("StreamTitle='Guns N' Roses - Don't Cry';StreamUrl='';", "utf-8", "Guns N' Roses - Don't Cry")]
    [InlineData("StreamTitle='Keep On Movin''", "utf-8", "Keep On Movin'")]
    [InlineData("StreamTitle='Björk - Jóga';", "latin1", "Björk - Jóga")]
    [InlineData("StreamTitle='Björk\u001b\r\n - Jóga';", "utf-8", "Björk - Jóga")]
    public void ShoutcastWithTitles_PlaysWithoutThemAndReportsThem(string metadata, string encoding, string title)
    {
        var bytes = RadioCall.WithMetadata(Listener.Mp3, 1000, index => index == 2 ? Encoding.GetEncoding(encoding).GetBytes(metadata) : []);
        using var listener = new Listener(_radio.On("/", call => call.Head("ICY 200 OK", "icy-metaint:1000").Send(bytes).Hold()));

        listener.AssertHears(Listener.Mp3);
        Assert.Equal(title, listener.Buffer.TakeTitle(long.MaxValue));
        Assert.Equal("1", _radio.Calls[0].Header("Icy-MetaData"));
        Assert.Equal(1, listener.Connections);
    }

    [Fact]
    public void StartInMidFrame_Plays()
    {
        var tone = Listener.Encode("a.mp3", Sound.Tones(2, 0.5, [440]));
        using var listener = new Listener(_radio.On("/", call => call.Head().Send(tone[1111..]).Hold()));

        listener.AssertTone(440, 0.2, 1);
    }

    [Fact]
    public void ChainedOggThatChangesRate_KeepsItsPitchAndGivesItsTitles()
    {
        var first = Listener.Encode("a.ogg", Sound.Tones(1, 0.5, [440]), "-metadata title=One");
        var second = Listener.Encode("b.ogg", Sound.Tones(3, 0.5, [1000], 22_050), "-metadata title=Tw\u001bo", 22_050);
        using var listener = new Listener(_radio.On("/", call => call.Head().Send(first).Send(second).Hold()));

        listener.AssertTone(440, 0.1, 0.9);
        listener.AssertTone(1000, 1.1, 1.9);
        Assert.Equal("Two", listener.Buffer.TakeTitle(long.MaxValue));
    }

    [Fact]
    public void RedirectsAcrossSchemes_PlayAndKeepThePasswordToItsOrigin()
    {
        using var certificate = MockRadio.SelfSigned();
        using var secure = new MockRadio(certificate);
        secure.On("/b", call => call.Redirect("c"));
        secure.On("/c", call => call.Redirect(_radio.On("/d", Listener.Play)));
        var url = _radio.On("/a", call => call.Redirect(secure.Url("/b")));
        using var listener = new Listener(Trusting(certificate), url.Replace("//", "//shop:p%40ss@", StringComparison.Ordinal));

        listener.AssertHears(Listener.Mp3);
        Assert.All(_radio.Calls, call => Assert.Equal("Basic " + Convert.ToBase64String("shop:p@ss"u8), call.Header("Authorization")));
        Assert.Equal([null, null], secure.Calls.Select(call => call.Header("Authorization")));
    }

    [Theory]
    [InlineData("127.0.0.1", false)]
    [InlineData("192.0.2.1", true)]
    public void CertificateUnknownOrForAnotherName_IsRefused(string name, bool isTrusted)
    {
        using var certificate = MockRadio.SelfSigned(name);
        using var secure = new MockRadio(certificate);
        using var listener = new Listener(isTrusted ? Trusting(certificate) : Listener.Patient, secure.On("/", Listener.Play));

        Assert.Contains("certificate is not trusted", listener.FirstFailure());
        Assert.Empty(secure.Calls);
    }

    [Theory]
    [InlineData("utf-8")]
    [InlineData("utf-16")]
    public void NestedRelativeListsOfTheWrongType_LeadToTheEntryThatPlays(string name)
    {
        var encoding = Encoding.GetEncoding(name);
        var pls = "[playlist]\r\nFile2= more/list \r\nFile1=gone\r\nNumberOfEntries=2\r\n";
        _radio.On("/a/more/list", call => call.Text("#EXTM3U\n#EXTINF:-1,Shop\nrtsp://127.0.0.1/\n/page\n../live\n"));
        _radio.On("/page", call => call.Text("<html>Sorry</html>"));
        _radio.On("/a/live", Listener.Play);
        using var listener = new Listener(_radio.On("/a/x.mp3", call => call.File([.. encoding.Preamble, .. encoding.GetBytes(pls)])));

        listener.AssertHears(Listener.Mp3);
        Assert.Equal(["/a/x.mp3", "/a/gone", "/a/more/list", "/page", "/a/live"], _radio.Calls.Select(call => call.Target));
    }

    [Fact]
    public void EntryThatOpensButIsNoAudio_GivesWayToTheNext()
    {
        _radio.On("/junk", call => call.File(new byte[4000]));
        _radio.On("/live", Listener.Play);
        using var listener = new Listener(_radio.On("/", call => call.Text("junk\nlive")));

        listener.RunUntil(() => listener.Connections > 0);
        listener.AssertHears(Listener.Mp3);
    }

    [Theory]
    [InlineData("HTTP/1.0 200 OK\r\n\r\n<!DOCTYPE html>\n<p>secret</p>", "the server sent a web page, not audio")]
    [InlineData("HTTP/1.0 200 OK\r\n\r\nStream is offline", "the server sent text that names no stream")]
    [InlineData("HTTP/1.0 200 OK\r\n\r\n", "the server's answer is empty")]
    [InlineData("HTTP/1.0 200 OK\r\n\r\nagain/../", "lists are nested more than 4 deep")]
    [InlineData("ICY 401 secret\r\n\r\n", "the server answered 401 (the user or password is missing or wrong)")]
    [InlineData("secret \u001b[2J and more\r\n\r\n", "the server's answer is not HTTP")]
    [InlineData("HTTP/1.0 302 Found\r\nLocation: /?secret\r\n\r\n", "there are more than 8 redirects")]
    [InlineData("HTTP/1.0 302 Found\r\nLocation: file:///secret\r\n\r\n", "the server points to an address that is neither http nor https")]
    [InlineData("HTTP/1.0 302 Found\r\nLocation: http://[secret\r\n\r\n", "the server points to an address that is not well formed")]
    public void BadAnswer_GivesAReasonInOurOwnWords(string answer, string reason)
    {
        using var listener = new Listener(_radio.On("/", call => call.Send(answer)) + "?token=secret");

        Assert.Equal(reason, listener.FirstFailure());
        Assert.Equal(0, listener.Connections);
    }

    [Theory]
    [InlineData("HTTP/1.0 200 OK\r\nX: ", "the server's headers are too long")]
    [InlineData("HTTP/1.0 200 OK\r\n\r\n", "a list is larger than 2 MiB")]
    public void TooMuchText_IsRefused(string start, string reason)
    {
        using var listener = new Listener(_radio.On("/", call => call.Send(start).Send(new string('a', 3 << 20)).Hold()));

        Assert.Equal(reason, listener.FirstFailure());
    }

    [Fact]
    public void ListsThatMultiply_CauseFewRequests()
    {
        using var listener = new Listener(_radio.On("/", call => call.Text(string.Concat(Enumerable.Repeat("/\n", 100)))));

        listener.FirstFailure();
        Assert.Equal(1 + ReceivingLimits.EntriesInAll, _radio.Calls.Count);
    }

    [Fact]
    public void HeadersThatDripForEver_AreAFailure()
    {
        var url = _radio.On("/", call => call.Send("HTTP/1.0 200 OK\r\nX: ").Drip("a"u8.ToArray()));
        using var listener = new Listener(Listener.Patient with { Answer = Moment }, url);

        Assert.Equal("the server does not answer", listener.FirstFailure());
    }

    [Fact]
    public void TextThatDripsForEver_IsAFailure()
    {
        using var listener = new Listener(Listener.Patient with { Download = Moment }, _radio.On("/", call => call.Head().Drip("a"u8.ToArray())));

        Assert.Equal("the server sends no audio", listener.FirstFailure());
    }

    [Fact]
    public void JunkThatDripsForEver_IsAFailure()
    {
        using var listener = new Listener(Listener.Patient with { Patience = Moment }, _radio.On("/", call => call.Head().Drip(new byte[8])));

        Assert.Equal("the server sends too little audio", listener.FirstFailure());
    }

    [Theory]
    [InlineData("HTTP/1.0 302 Found\r\nLocation: {0}\r\n\r\n")]
    [InlineData("HTTP/1.0 200 OK\r\n\r\n{0}")]
    [InlineData("HTTP/1.0 200 OK\r\n\r\n#EXTM3U\n#EXT-X-STREAM-INF:BANDWIDTH=1\n{0}")]
    [InlineData("HTTP/1.0 200 OK\r\n\r\n#EXTM3U\n#EXT-X-TARGETDURATION:1\n{0}\n{0}\n{0}")]
    [InlineData("HTTP/1.0 200 OK\r\n\r\n#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXT-X-MAP:URI=\"{0}\"\na\nb\nc")]
    public void MockTakenForPublicThatPointsToAPrivateOne_IsNotFollowed(string answer)
    {
        using var inner = new MockRadio();
        var url = _radio.On("/", call => call.Send(answer.Replace("{0}", inner.On("/", Listener.Play), StringComparison.Ordinal)));
        using var listener = new Listener(Listener.Patient with { IsPublic = server => server.Port == _radio.Port }, url);

        Assert.Contains("private or local address", listener.FirstFailure());
        Assert.Empty(inner.Calls);
    }

    [Fact]
    public void PrivateListWhosePublicEntryFails_MayGoOnToAPrivateOne()
    {
        using var outer = new MockRadio();
        _radio.On("/live", Listener.Play);
        var url = _radio.On("/", call => call.Text($"{outer.Url("/gone")}\nlive"));
        using var listener = new Listener(Listener.Patient with { IsPublic = server => server.Port == outer.Port }, url);

        listener.AssertHears(Listener.Mp3);
        Assert.Single(outer.Calls);
    }

    [Fact]
    public void OneConnection_GivesItsAudioBytesAndTitles()
    {
        var bytes = RadioCall.WithMetadata(Listener.Mp3, 999, _ => "StreamTitle='One';"u8.ToArray());
        var url = _radio.On("/", call => call.Head("ICY 200 OK", "icy-metaint: 999").Send(bytes));
        List<string> titles = [];
        using var copy = new MemoryStream();

        using var stream = StreamOpener.Open(new Uri(url), titles.Add, CancellationToken.None);
        stream.CopyTo(copy);

        Assert.Equal(Listener.Mp3, copy.ToArray());
        Assert.Equal(["One"], titles);
        var failure = Assert.ThrowsAny<IOException>(() => StreamOpener.Open(new Uri(_radio.Url("/gone")), titles.Add, CancellationToken.None));
        Assert.Equal("the server answered 404 (not found)", failure.Message);
    }

    private static ReceivingLimits Trusting(X509Certificate2 root) => Listener.Patient with
    {
        Trust = new X509ChainPolicy
        {
            TrustMode = X509ChainTrustMode.CustomRootTrust,
            CustomTrustStore = { root },
            RevocationMode = X509RevocationMode.NoCheck,
        },
    };
}
