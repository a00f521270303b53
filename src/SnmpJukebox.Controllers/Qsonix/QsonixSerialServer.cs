using System.IO.Ports;
using SnmpJukebox.Controllers.Common;
using SnmpJukebox.Core.Commands;

namespace SnmpJukebox.Controllers.Qsonix;

/// <summary>Qsonix on a serial port: 8 bits, no parity, one stop bit, no flow control.</summary>
internal sealed class QsonixSerialServer : IControllerServer, IWire
{
    private static readonly TimeSpan LookInterval = TimeSpan.FromMilliseconds(20);

    private readonly Controller _controller;
    private readonly SerialPort _port;
    private readonly CancellationTokenSource _stopping = new();
    private readonly Task<string> _serving;

    public QsonixSerialServer(Controller controller, SerialAddress address)
    {
        _controller = controller;
        _port = Open(address);
        _serving = Task.Run(ServeAsync);
    }

    public string? Failure => _serving.IsCompleted ? _serving.Result : null;

    public Actor Actor => _controller.ActorAt(_port.PortName);

    public bool IsAdmitted => true;

    public bool CanHangUp => false;

    // At 9600 baud the driver takes more only after some four seconds.
    public TimeSpan LongestWrite => TimeSpan.FromSeconds(15);

    public async Task<int> ReadAsync(Memory<byte> buffer, CancellationToken cancel)
    {
        await Task.Factory.StartNew(() => WaitForBytes(cancel), cancel, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        return await _port.BaseStream.ReadAsync(buffer, cancel);
    }

    public async Task WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancel) => await _port.BaseStream.WriteAsync(bytes, cancel);

    public void Dispose()
    {
        _stopping.Cancel();
        _serving.Wait();
        _stopping.Dispose();

        // Closing waits for whatever has not left yet.
        Attempt(_port.DiscardOutBuffer);
        Attempt(_port.Dispose);
    }

    private static SerialPort Open(SerialAddress address)
    {
        SerialPort? port = null;
        try
        {
            port = new SerialPort(address.Device, address.Baud, Parity.None, dataBits: 8, StopBits.One);
            port.Open();
            return port;
        }
        catch (Exception exception) when (IsPortFault(exception) || exception is ArgumentException or DllNotFoundException)
        {
            port?.Dispose();

            // The library calls every cause a lack of access, and keeps the real one inside.
            throw new IOException($"the port cannot be opened ({exception.GetBaseException().Message.TrimEnd('.')})", exception);
        }
    }

    private static bool IsPortFault(Exception exception) =>
        exception is IOException or UnauthorizedAccessException or InvalidOperationException;

    private static void Attempt(Action step)
    {
        try
        {
            step();
        }
        catch (Exception exception) when (IsPortFault(exception))
        {
            // The port has gone already.
        }
    }

    // On Unix the library's own waiting wakes the processor every millisecond, and a timer makes the thread pool spin.
    private void WaitForBytes(CancellationToken cancel)
    {
        // A port that has gone has -1 bytes, and the read then fails.
        while (_port.BytesToRead == 0)
        {
            Thread.Sleep(LookInterval);
            cancel.ThrowIfCancellationRequested();
        }
    }

    // A clause on why it has ended.
    private async Task<string> ServeAsync()
    {
        const string Gone = "the port has gone";
        try
        {
            var clause = await new Session(_controller, this, new PanelLog(_controller.Log)).RunAsync(_stopping.Token);
            return clause is null ? Gone : $"the panel was dropped, since {clause}";
        }
        catch (Exception exception) when (IsPortFault(exception))
        {
            return Gone;
        }
    }
}
