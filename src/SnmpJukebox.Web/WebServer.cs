using System.Net;
using System.Security.Cryptography.X509Certificates;
using System.Text.Json.Serialization;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Core;
using SnmpJukebox.Web.Admission;
using SnmpJukebox.Web.Api;

namespace SnmpJukebox.Web;

/// <param name="HostNames">By which the page may be reached, beside addresses and localhost.</param>
/// <param name="SnmpTarget">How net-snmp's tools reach the agent. A * in it stands for the host that the browser has used.</param>
public sealed record WebOptions(IPEndPoint Listen, IReadOnlyList<string> HostNames, string SnmpTarget)
{
    /// <summary>For HTTPS: the certificate with its key, then its chain.</summary>
    public X509Certificate2Collection? Certificates { get; init; }
}

/// <summary>The page and its API, on Kestrel.</summary>
public sealed class WebServer : IDisposable
{
    private const int MostConnections = 512;
    private const int LargestBody = 4096;
    private static readonly TimeSpan LongestIdle = TimeSpan.FromSeconds(15);

    private readonly WebApplication _app;
    private readonly Doorkeeper _doorkeeper;

    /// <exception cref="IOException">The address is in use.</exception>
    /// <exception cref="System.Net.Sockets.SocketException">It cannot be listened on for another reason.</exception>
    public WebServer(Jukebox jukebox, WebOptions options, Guestlist guestlist, ILogger logger)
    {
        _doorkeeper = new Doorkeeper(guestlist, TimeProvider.System, logger);
        _app = Build(options);
        _app.Use((context, next) => Problems.CatchAsync(context, next, logger));
        _app.Use(new SiteGuard(options.HostNames).CheckAsync);
        _app.UseRouting();
        PageFiles.Map(_app);
        _app.MapOpenApi();
        SessionRoutes.Map(_app.MapGroup("/api/session"), _doorkeeper);

        var api = _app.MapGroup("/api").AddEndpointFilter(_doorkeeper.AdmitAsync).ProducesProblem(StatusCodes.Status400BadRequest).ProducesProblem(StatusCodes.Status401Unauthorized);
        new LibraryRoutes(jukebox).Map(api);
        new ZoneRoutes(jukebox, new EventStreams(jukebox, _doorkeeper, _app.Lifetime.ApplicationStopping)).Map(api);
        new ChangeRoutes(new Changes(jukebox, options.SnmpTarget)).Map(api);
        try
        {
            _app.Start();
        }
        catch
        {
            ((IDisposable)_app).Dispose();
            throw;
        }
    }

    /// <summary>With the port that it got.</summary>
    public string Url => _app.Urls.First();

    /// <summary>Whoever's account has gone, or has a new password, is logged out.</summary>
    public void Admit(Guestlist guestlist) => _doorkeeper.Guestlist = guestlist;

    public void Dispose()
    {
        _app.StopAsync(TimeSpan.FromSeconds(1)).GetAwaiter().GetResult();
        ((IDisposable)_app).Dispose();
    }

    // The empty builder takes no settings from the environment or from files.
    private static WebApplication Build(WebOptions options)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ApplicationName = "SnmpJukebox.Web", ContentRootPath = AppContext.BaseDirectory });
        builder.WebHost.UseKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;
            (kestrel.Limits.MaxConcurrentConnections, kestrel.Limits.MaxRequestBodySize) = (MostConnections, LargestBody);
            kestrel.Limits.KeepAliveTimeout = kestrel.Limits.RequestHeadersTimeout = LongestIdle;
            kestrel.Listen(options.Listen, listener => Secure(listener, options.Certificates));
        });
        builder.Services
            .AddSingleton<IHostLifetime, LifetimeOfTheAgent>()
            .AddRouting()
            .AddOpenApi(openApi => openApi.AddSchemaTransformer(new OneWordConverter()).AddDocumentTransformer((document, _, _) => Task.FromResult(document.Info.Title = "SnmpJukebox")))
            .Configure<RouteHandlerOptions>(handlers => handlers.ThrowOnBadRequest = true)
            .ConfigureHttpJsonOptions(json =>
            {
                json.SerializerOptions.Converters.Add(new OneWordConverter());
                json.SerializerOptions.UnmappedMemberHandling = JsonUnmappedMemberHandling.Disallow;
                json.SerializerOptions.NumberHandling = JsonNumberHandling.Strict;
                json.SerializerOptions.RespectNullableAnnotations = json.SerializerOptions.RespectRequiredConstructorParameters = true;
            });
        return builder.Build();
    }

    private static void Secure(ListenOptions listener, X509Certificate2Collection? certificates)
    {
        if (certificates is [var own, ..])
        {
            listener.UseHttps(own, https => https.ServerCertificateChain = certificates);
        }
    }

    // The default one would take over the signals.
    private sealed class LifetimeOfTheAgent : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
