using System.Net;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Connections;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Server.Kestrel.Core;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Controllers.Common;
using SnmpJukebox.Web;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Controllers.Http;

/// <summary>Serves one language on Kestrel, to the peers that its controller admits, and to no other site's page.</summary>
internal sealed partial class HttpHost : IControllerServer
{
    private const int MostConnections = 64;
    private const int LongestLineOrBody = 4096;
    private const int WriteSize = 16 * 1024;

    private static readonly TimeSpan LongestIdle = TimeSpan.FromSeconds(5);

    private readonly Controller _controller;
    private readonly IHttpLanguage _language;
    private readonly WebApplication _app;

    /// <exception cref="IOException">The address is in use.</exception>
    /// <exception cref="System.Net.Sockets.SocketException">It cannot be listened on for another reason.</exception>
    public HttpHost(Controller controller, IPEndPoint listen, IHttpLanguage language)
    {
        _controller = controller;
        _language = language;

        // The empty builder takes no settings from the environment or from files.
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions
        {
            ApplicationName = "SnmpJukebox.Controllers",
            ContentRootPath = AppContext.BaseDirectory,
        });
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => Configure(kestrel, listen));
        builder.Services.AddSingleton<IHostLifetime, WebServer.LifetimeOfTheAgent>();
        _app = builder.Build();
        _app.Run(ServeAsync);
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

    public void Dispose()
    {
        _app.StopAsync(TimeSpan.FromSeconds(1)).GetAwaiter().GetResult();
        ((IDisposable)_app).Dispose();
    }

    private static async Task SendAsync(HttpResponse response, Reply reply)
    {
        var body = Encoding.UTF8.GetBytes(reply.Body);
        response.StatusCode = reply.Status;
        response.ContentType = reply.ContentType;
        response.ContentLength = body.Length;

        // Kestrel's own patience grows with the bytes that are due, to hours. It hangs up when a write is cancelled.
        for (var sent = 0; sent < body.Length; sent += WriteSize)
        {
            using var patience = CancellationTokenSource.CreateLinkedTokenSource(response.HttpContext.RequestAborted);
            patience.CancelAfter(LongestIdle);
            await response.Body.WriteAsync(body.AsMemory(sent, Math.Min(WriteSize, body.Length - sent)), patience.Token);
        }
    }

    [LoggerMessage(LogLevel.Error, "A request to the {Protocol} controller failed.")]
    private static partial void LogFault(ILogger logger, string protocol, Exception exception);

    private void Configure(KestrelServerOptions kestrel, IPEndPoint listen)
    {
        kestrel.AddServerHeader = false;
        kestrel.Limits.MaxConcurrentConnections = MostConnections;
        kestrel.Limits.MaxRequestLineSize = LongestLineOrBody;
        kestrel.Limits.MaxRequestBodySize = LongestLineOrBody;
        kestrel.Limits.KeepAliveTimeout = LongestIdle;
        kestrel.Limits.RequestHeadersTimeout = LongestIdle;
        kestrel.Listen(listen, listener => listener.Use(HangUpOnStrangers));
    }

    private ConnectionDelegate HangUpOnStrangers(ConnectionDelegate next) => connection =>
        connection.RemoteEndPoint is IPEndPoint peer && _controller.Admits(peer.Address) ? next(connection) : Task.CompletedTask;

    private async Task ServeAsync(HttpContext context)
    {
        try
        {
            await new SiteGuard(_controller.Web().HostNames).CheckAsync(context, AnswerAsync);
        }
        catch (Exception exception) when (!context.Response.HasStarted && !context.RequestAborted.IsCancellationRequested)
        {
            var problem = Explain(exception);
            if (problem.RetryAfterSeconds is { } seconds)
            {
                context.Response.Headers.RetryAfter = $"{seconds}";
            }

            await SendAsync(context.Response, _language.Refuse(context.Request, problem));
        }
    }

    private async Task AnswerAsync(HttpContext context)
    {
        // A reload may have shut the peer out since it connected.
        if (context.Connection.RemoteIpAddress is not { } peer || !_controller.Admits(peer))
        {
            context.Abort();
            return;
        }

        if (BrowserRule.NamesAnotherSite(context.Request) && context.Request.Path != "/")
        {
            throw new ProblemException(StatusCodes.Status403Forbidden, "Another site may not use this page.");
        }

        await SendAsync(context.Response, await _language.AnswerAsync(context, _controller.ActorOf(peer)));
    }

    private ProblemException Explain(Exception exception)
    {
        if (exception is ProblemException problem)
        {
            return problem;
        }

        if (exception is Microsoft.AspNetCore.Http.BadHttpRequestException bad)
        {
            return new ProblemException(bad.StatusCode, $"The body is malformed, too slow, or over {LongestLineOrBody} bytes long.");
        }

        LogFault(_controller.Log, _controller.Setup.ProtocolName, exception);
        return new ProblemException(StatusCodes.Status500InternalServerError, "The agent's log says what went wrong.");
    }
}
