using System.Net.Sockets;
using System.Runtime.InteropServices;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Core;
using SnmpJukebox.Mibs;
using SnmpJukebox.Settings;
using SnmpJukebox.Snmp;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Transport;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Serving;

/// <summary>The running agent: the jukebox, its MIB and its listeners, wired together.</summary>
internal sealed class Server : IDisposable
{
    private const int SampleRate = 44_100;

    private readonly SnmpAgent _agent;

    public Server(ServeSettings settings, ILogger log)
    {
        var (time, counters) = (TimeProvider.System, new SnmpCounters());
        Jukebox = new Jukebox(new JukeboxOptions(settings.State, settings.Music, ["default"]), time, log);
        _agent = new SnmpAgent(
            JukeboxMib.CreateContext(Jukebox, 0, Description, counters, time),
            settings.Communities.Select(community => new Community(community.Secret, new Principal($"{community.Access} community", community.Access))),
            counters,
            time,
            log);
        try
        {
            // Listening comes first: an agent that cannot start must not have emptied an output file.
            Endpoints = [.. settings.Listen.Select(Listen)];
            (Output, var output) = OpenOutput(settings.Output, log);
            Jukebox.StartPlaying(0, output, SampleRate);
            Jukebox.StartScanning();
        }
        catch (CommandException)
        {
            Dispose();
            throw;
        }
    }

    public static string Description { get; } =
        $"SnmpJukebox {typeof(Server).Assembly.GetName().Version?.ToString(3)} on {RuntimeInformation.RuntimeIdentifier}";

    public Jukebox Jukebox { get; }

    public IReadOnlyList<SnmpEndpoint> Endpoints { get; }

    public OutputSpec Output { get; }

    public void Dispose()
    {
        _agent.Dispose();
        Jukebox.Dispose();
    }

    private static (OutputSpec, IAudioOutput) OpenOutput(OutputSpec? chosen, ILogger log)
    {
        var spec = chosen ?? new OutputSpec(OutputKind.Device);
        var output = spec.Create(SampleRate);

        // A card that was asked for by name or by kind may come later, so the player waits for it.
        if (chosen?.Kind == OutputKind.Device)
        {
            return (spec, output);
        }

        try
        {
            output.Open();
            return (spec, output);
        }
        catch (OutputException exception) when (chosen is null)
        {
            log.NoSoundCard(exception.Message);
            return OpenOutput(new OutputSpec(OutputKind.Null), log);
        }
        catch (OutputException exception)
        {
            throw CommandException.Failed($"The output {exception.Message}; choose another with --output.");
        }
    }

    private SnmpEndpoint Listen(SnmpEndpoint endpoint)
    {
        try
        {
            return _agent.Listen(endpoint);
        }
        catch (SocketException exception)
        {
            throw CommandException.Failed(exception.SocketErrorCode switch
            {
                SocketError.AddressAlreadyInUse => $"{endpoint} is in use by another program; stop that, or choose another port with --listen.",
                SocketError.AccessDenied => $"There is no permission to listen on {endpoint}; choose a port above 1023, or grant CAP_NET_BIND_SERVICE.",
                SocketError.AddressNotAvailable => $"{endpoint} is not an address of this machine; choose another with --listen.",
                _ => $"{endpoint} cannot be listened on ({exception.Message}); choose another with --listen.",
            });
        }
    }
}
