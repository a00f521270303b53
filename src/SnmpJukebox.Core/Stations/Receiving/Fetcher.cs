using System.Net;
using System.Net.Http.Headers;
using System.Security.Cryptography.X509Certificates;

namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>Makes HTTP requests and follows their redirects. All its connections end when its token is cancelled.</summary>
internal sealed class Fetcher
{
    private static readonly string UserAgent = $"SnmpJukebox/{typeof(Fetcher).Assembly.GetName().Version?.ToString(3)}";

    private readonly ReceivingLimits _limits;
    private readonly CancellationToken _lifetime;
    private readonly Dialer _dialer;

    // Two pools, so that a kept connection to a private address never serves a request that a public server caused.
    private readonly HttpMessageInvoker _anywhere;
    private readonly HttpMessageInvoker _publicOnly;

    public Fetcher(ReceivingLimits limits, CancellationToken lifetime)
    {
        _limits = limits;
        _lifetime = lifetime;
        _dialer = new Dialer(limits);
        _anywhere = CreateClient(isAfterPublic: false);
        _publicOnly = CreateClient(isAfterPublic: true);
    }

    public async Task<Answer> GetAsync(Hop hop, RangeHeaderValue? range, bool wantsTitles, CancellationToken cancel)
    {
        for (var redirects = 0; redirects <= ReceivingLimits.Redirects; redirects++)
        {
            var response = await SendAsync(hop, range, wantsTitles, cancel);
            hop = hop with { IsAfterPublic = hop.IsAfterPublic || _dialer.WasPublic(hop.Url) };
            if (response.IsSuccessStatusCode)
            {
                return new Answer(hop, response, _limits, _lifetime);
            }

            using (response)
            {
                hop = hop.Follow(LocationOf(response));
            }
        }

        throw new StreamException($"there are more than {ReceivingLimits.Redirects} redirects");
    }

    private static string LocationOf(HttpResponseMessage response)
    {
        var status = (int)response.StatusCode;
        if (status is 301 or 302 or 303 or 307 or 308 && response.Headers.NonValidated.TryGetValues("Location", out var locations))
        {
            return locations.First();
        }

        var meaning = status switch
        {
            401 => " (the user or password is missing or wrong)",
            403 => " (forbidden)",
            404 => " (not found)",
            503 => " (unavailable)",
            _ => "",
        };
        throw new StreamException($"the server answered {status}{meaning}");
    }

    private async Task<HttpResponseMessage> SendAsync(Hop hop, RangeHeaderValue? range, bool wantsTitles, CancellationToken cancel)
    {
        using var request = new HttpRequestMessage(HttpMethod.Get, hop.Url);
        request.Headers.Authorization = hop.Authorization;
        request.Headers.Range = range;
        request.Headers.Add("User-Agent", UserAgent);
        request.Headers.Add("Accept", "*/*");
        if (wantsTitles)
        {
            request.Headers.Add("Icy-MetaData", "1");
        }

        var client = hop.IsAfterPublic ? _publicOnly : _anywhere;
        try
        {
            return await Deadline.RunAsync(_limits.Answer, "the server does not answer", soon => client.SendAsync(request, soon), cancel);
        }
        catch (Exception failure) when (failure is not OperationCanceledException)
        {
            throw new StreamException(StreamException.ReasonFor(failure));
        }
    }

    private HttpMessageInvoker CreateClient(bool isAfterPublic)
    {
        var client = new HttpMessageInvoker(new SocketsHttpHandler
        {
            UseProxy = false,
            UseCookies = false,
            AllowAutoRedirect = false,
            AutomaticDecompression = DecompressionMethods.None,
            MaxResponseHeadersLength = ReceivingLimits.HeaderKibibytes,
            MaxResponseDrainSize = 0,
            ConnectTimeout = _limits.Answer + TimeSpan.FromSeconds(1),
            SslOptions = { CertificateChainPolicy = _limits.Trust ?? SystemTrust() },
            ConnectCallback = (context, cancel) => _dialer.ConnectAsync(context.InitialRequestMessage.RequestUri!, isAfterPublic, cancel),
            PlaintextStreamFilter = (context, _) => ValueTask.FromResult<Stream>(new IcyStatusFilter(context.PlaintextStream)),
        });
        _lifetime.Register(client.Dispose);
        return client;
    }

    // A certificate can name URLs to fetch its issuers from, and those would pass by the address rule.
    private static X509ChainPolicy SystemTrust() => new() { DisableCertificateDownloads = true, RevocationMode = X509RevocationMode.NoCheck };
}
