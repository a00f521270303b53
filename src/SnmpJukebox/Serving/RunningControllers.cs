using System.Net;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Controllers.Common;
using SnmpJukebox.Core;
using SnmpJukebox.Settings;

namespace SnmpJukebox.Serving;

/// <summary>The controllers that the settings name. It is made only once there are any.</summary>
internal sealed class RunningControllers(Jukebox jukebox, Action requestReload, ILogger log) : IDisposable
{
    private volatile ControllerListener[] _listeners = [];

    // Lazy, so that the web stack is not loaded for Qsonix alone.
    private volatile Lazy<WebTerms>? _web;

    /// <summary>A sentence on the first that does not listen, if any.</summary>
    public string? Trouble => _listeners.Select(listener => listener.Trouble).FirstOrDefault(trouble => trouble is not null);

    /// <summary>One whose protocol and address stay keeps its connections, and the new rights hold for them.</summary>
    public void Apply(ControllerSettings? settings)
    {
        var setups = settings?.Setups ?? [];
        foreach (var gone in _listeners.Where(listener => !setups.Any(setup => Serves(listener, setup))))
        {
            gone.Dispose();
        }

        _listeners = [.. setups.Select(KeepOrStart)];
    }

    /// <summary>Call it before <see cref="Apply"/>.</summary>
    public void ApplyWeb(WebSettings web) => _web = new(() => new WebTerms([.. web.Hosts, .. WebPage.OwnNames], WebPage.GuestlistOf(web)));

    /// <summary>A Qsonix controller lets that address in.</summary>
    public bool AdmitsPanel(IPAddress peer) => _listeners
        .Select(listener => listener.Controller)
        .Any(controller => controller.Setup.Protocol == ControllerProtocol.Qsonix && controller.Admits(peer));

    public void Dispose() => Apply(null);

    private static bool Serves(ControllerListener listener, ControllerSetup setup) =>
        listener.Controller.Setup.Protocol == setup.Protocol && listener.Controller.Setup.Listen == setup.Listen;

    private ControllerListener KeepOrStart(ControllerSetup setup)
    {
        if (_listeners.FirstOrDefault(listener => Serves(listener, setup)) is not { } kept)
        {
            var controller = new Controller(setup, jukebox, log) { RequestReload = requestReload, Web = () => _web!.Value };
            return new ControllerListener(controller);
        }

        kept.Controller.Setup = setup;
        return kept;
    }
}
