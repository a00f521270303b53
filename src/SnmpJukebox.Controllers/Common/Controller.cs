using System.Net;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Controllers.Common;

/// <summary>What a language's server has of the jukebox: who is let in, as whom, to which zones, and a way to run commands.</summary>
internal sealed class Controller(ControllerSetup setup, Jukebox jukebox, ILogger log)
{
    private volatile ControllerSetup _setup = setup;

    /// <summary>A reload replaces it, so ask again for each request.</summary>
    public ControllerSetup Setup
    {
        get => _setup;
        set => _setup = value;
    }

    public Jukebox Jukebox => jukebox;

    public ILogger Log => log;

    /// <summary>Has the settings file read again, and does not wait for that.</summary>
    public Action RequestReload { get; init; } = () => { };

    /// <summary>A reload replaces what it gives, so ask again for each request.</summary>
    public Func<WebTerms> Web { get; init; } = () => throw new InvalidOperationException("This controller has no web settings.");

    /// <summary>The jukebox's number for each of this controller's zones. A peer's zone 1 is the first.</summary>
    public IReadOnlyList<int> Zones
    {
        get
        {
            var all = jukebox.State.Zones.Select(zone => zone.Name).ToList();
            return [.. (Setup.Zones ?? all).Select(name => all.IndexOf(name)).Where(zone => zone >= 0)];
        }
    }

    public bool Admits(IPAddress peer)
    {
        var address = ClientAddress.Unmapped(peer);
        return Setup.From?.Any(network => network.Contains(address)) ?? IPAddress.IsLoopback(address);
    }

    public Actor ActorOf(IPAddress peer) => ActorAt($"{ClientAddress.Unmapped(peer)}");

    /// <param name="place">An address, or a serial port's name.</param>
    public Actor ActorAt(string place)
    {
        var current = Setup;
        var name = $"{current.ProtocolName} at {place}";
        return new Actor(name, name, MayControl: current.Access == ControllerAccess.Write)
        {
            Zones = current.Zones,
            MayRequest = current.Access >= ControllerAccess.Request,
            RequestLimit = current.RequestLimit,
        };
    }

    /// <summary>Runs commands in one transaction, which is on disk when this returns. A refusal changes nothing.</summary>
    /// <param name="zone">One of <see cref="Zones"/>.</param>
    public Outcome Run(int zone, Actor actor, Func<Transaction, Refusal> commands)
    {
        using var transaction = jukebox.Begin(zone, actor);
        var refusal = commands(transaction);
        if (refusal != Refusal.None)
        {
            return Outcome.Refused(refusal, transaction.Explanation);
        }

        return transaction.TryCommit() ? Outcome.Done : Outcome.NotStored;
    }
}
