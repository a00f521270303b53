using System.Net;
using System.Security.Cryptography.X509Certificates;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Core;
using SnmpJukebox.Web.Admission;
using SnmpJukebox.Web.Api;
using SnmpJukebox.Web.Thumbnails;

namespace SnmpJukebox.Web;

/// <param name="HostNames">By which the page may be reached, beside addresses and localhost.</param>
/// <param name="SnmpTarget">How net-snmp's tools reach the agent. A * in it stands for the host that the browser has used.</param>
public sealed record WebOptions(IPEndPoint Listen, IReadOnlyList<string> HostNames, string SnmpTarget)
{
    /// <summary>For HTTPS: the certificate with its key, then its chain.</summary>
    public X509Certificate2Collection? Certificates { get; init; }

    internal SiteName Site { get; init; } = new();

    /// <summary>The file that keeps the logins over a restart. Null keeps them in memory alone.</summary>
    internal string? LoginsPath { get; init; }

    /// <summary>Tells the addresses that may fetch covers as a Qsonix panel does.</summary>
    internal Predicate<IPAddress> AdmitsPanel { get; init; } = _ => false;
}

/// <summary>The page and its API, on Kestrel.</summary>
public sealed class WebServer : IDisposable
{
    private const int MostConnections = 512;

    // Unless the route has a BodyLimit.
    private const int LargestBody = 4096;

    private static readonly TimeSpan LongestIdle = TimeSpan.FromSeconds(15);

    private readonly WebApplication _app;
    private readonly Authentication _authentication;
    private readonly ThumbnailCache _thumbnails;

    /// <exception cref="IOException">The address is in use.</exception>
    /// <exception cref="System.Net.Sockets.SocketException">It cannot be listened on for another reason.</exception>
    public WebServer(Jukebox jukebox, WebOptions options, Guestlist guestlist, ILogger logger)
    {
        var sessions = new SessionStore(new SessionFile(options.LoginsPath, logger), TimeProvider.System);
        sessions.KeepOnly(guestlist.Accounts);
        _authentication = new Authentication(guestlist, sessions, TimeProvider.System, logger);
        _thumbnails = new ThumbnailCache(logger);
        _app = Build(options);
        _app.Use((context, next) => Problems.CatchAsync(context, next, logger));
        _app.Use(new SiteGuard(options.HostNames).CheckAsync);
        _app.UseRouting();
        _app.Use(new AccessGate(_authentication).CheckAsync);
        _app.Use(BindingCheck.CheckAsync);
        MapOpenRoutes(jukebox, options);
        MapGuardedRoutes(jukebox, options);
        try
        {
            _app.Start();
        }
        catch
        {
            ((IDisposable)_app).Dispose();
            _thumbnails.Dispose();
            throw;
        }
    }

    /// <summary>With the port that it got.</summary>
    public string Url => _app.Urls.First();

    /// <summary>Whoever's account has gone, or has a new password, is logged out.</summary>
    public void Admit(Guestlist guestlist) => _authentication.Admit(guestlist);

    public void Dispose()
    {
        _app.StopAsync(TimeSpan.FromSeconds(1)).GetAwaiter().GetResult();
        ((IDisposable)_app).Dispose();
        _thumbnails.Dispose();
    }

    // The empty builder takes no settings from the environment or from files.
    private static WebApplication Build(WebOptions options)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions
        {
            ApplicationName = "SnmpJukebox.Web",
            ContentRootPath = AppContext.BaseDirectory,
        });
        builder.WebHost.UseKestrel(kestrel => Configure(kestrel, options));
        builder.Services
            .AddSingleton<IHostLifetime, LifetimeOfTheAgent>()
            .AddRouting()
            .AddOpenApi(openApi => ApiDescription.Configure(openApi))
            .Configure<RouteHandlerOptions>(handlers => handlers.ThrowOnBadRequest = true)
            .ConfigureHttpJsonOptions(json => ApiJson.Configure(json.SerializerOptions));
        return builder.Build();
    }

    private static void Configure(KestrelServerOptions kestrel, WebOptions options)
    {
        kestrel.AddServerHeader = false;
        kestrel.Limits.MaxConcurrentConnections = MostConnections;
        kestrel.Limits.MaxRequestBodySize = LargestBody;
        kestrel.Limits.KeepAliveTimeout = LongestIdle;
        kestrel.Limits.RequestHeadersTimeout = LongestIdle;
        kestrel.Listen(options.Listen, listener => Secure(listener, options.Certificates));
    }

    private static void Secure(ListenOptions listener, X509Certificate2Collection? certificates)
    {
        if (certificates is [var own, ..])
        {
            listener.UseHttps(own, https => https.ServerCertificateChain = certificates);
        }
    }

    // What a visitor needs before logging in.
    private void MapOpenRoutes(Jukebox jukebox, WebOptions options)
    {
        PageFiles.Map(_app);
        _app.MapOpenApi();
        new SessionRoutes(jukebox, _authentication, options.Site).Map(_app.MapGroup("/api/session"));
        new PanelCoverRoute(jukebox, new ThumbnailRoute(jukebox, _thumbnails), _authentication, options.AdmitsPanel).Map(_app);
    }

    private void MapGuardedRoutes(Jukebox jukebox, WebOptions options)
    {
        var api = _app.MapGroup("/api")
            .WithMetadata(new Guarded())
            .ProducesProblem(StatusCodes.Status400BadRequest)
            .ProducesProblem(StatusCodes.Status401Unauthorized);
        var events = new EventStreams(jukebox, _authentication, _app.Lifetime.ApplicationStopping);
        var changes = new Changes(jukebox, options.SnmpTarget);
        var announcer = new Announcer(changes);

        new LibraryRoutes(jukebox).Map(api);
        new ZoneRoutes(jukebox, events).Map(api);
        new ChangeRoutes(changes).Map(api);
        new RequestRoutes(changes).Map(api);
        new PlaylistRoutes(changes).Map(api);
        new AnnouncementRoutes(jukebox, changes, announcer).Map(api);
        new ScheduleRoutes(jukebox, changes).Map(api);
        new MessageRoutes(jukebox).Map(api);
        new MessageSoundRoute(jukebox).Map(api);
        new ThumbnailRoute(jukebox, _thumbnails).Map(api);
        new StationRoutes(jukebox).Map(api);
        new ReportRoute(jukebox).Map(api);
        new InvitationRoute(jukebox, _authentication, new GuestAddress(options.Listen.Address, options.HostNames)).Map(api);
        new AlertmanagerRoute(announcer).Map(api);
    }

    // The default one would take over the signals.
    internal sealed class LifetimeOfTheAgent : IHostLifetime
    {
        public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
    }
}
