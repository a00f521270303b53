using System.Net.Sockets;
using SnmpJukebox.Controllers.Common;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Serving;

/// <summary>Keeps one controller's server open: one that cannot open, or that fails, is tried again until it listens.</summary>
internal sealed class ControllerListener : IDisposable
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(2);

    private readonly TaskCompletionSource _stopped = new();

    // Held while the server opens or closes, so that none opens once this is disposed.
    private readonly Lock _turn = new();
    private IControllerServer? _server;
    private volatile string? _trouble;

    public ControllerListener(Controller controller)
    {
        Controller = controller;
        Tend(controller.Setup.Listen);
        new Thread(KeepTending) { Name = "controller", IsBackground = true }.Start();
    }

    public Controller Controller { get; }

    /// <summary>A sentence, while it does not listen.</summary>
    public string? Trouble => _trouble;

    private string Subject => $"The {Controller.Setup.ProtocolName} controller on {Controller.Setup.Listen}";

    public void Dispose()
    {
        lock (_turn)
        {
            _stopped.TrySetResult();
            Close();
        }
    }

    private void KeepTending()
    {
        while (!_stopped.Task.Wait(RetryInterval))
        {
            var address = Controller.Setup.Listen;
            if (_trouble is not null && address is TcpAddress { EndPoint: NamedEndPoint name } && name.Resolve() is { } resolved)
            {
                address = new TcpAddress(resolved);
            }

            Tend(address);
        }
    }

    private void Tend(ControllerAddress address)
    {
        lock (_turn)
        {
            if (_server?.Failure is { } failure)
            {
                Close();
                Note(failure);
            }
            else if (_server is null && !_stopped.Task.IsCompleted)
            {
                Note(TryOpen(address));
            }
        }
    }

    // A clause if it cannot.
    private string? TryOpen(ControllerAddress address)
    {
        if (address is TcpAddress { EndPoint: NamedEndPoint name })
        {
            return name.NotFound;
        }

        try
        {
            _server = ControllerServers.Open(Controller, address);
            return null;
        }
        catch (Exception exception) when (exception is IOException or SocketException)
        {
            return exception.Message.TrimEnd('.');
        }
    }

    private void Close()
    {
        _server?.Dispose();
        _server = null;
    }

    private void Note(string? obstacle)
    {
        var trouble = obstacle is null ? null : $"{Subject} is waiting: {obstacle}.";
        if (trouble is null)
        {
            Controller.Log.ListensNow(Subject);
        }
        else if (trouble != _trouble)
        {
            Controller.Log.WeakSetting(trouble);
        }

        _trouble = trouble;
    }
}
