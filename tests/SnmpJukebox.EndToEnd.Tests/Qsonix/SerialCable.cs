namespace SnmpJukebox.EndToEnd.Tests.Qsonix;

/// <summary>A pair of pseudo-terminals, joined as by a null modem cable.</summary>
internal sealed class SerialCable : IDisposable
{
    private readonly ChildProcess _socat;

    /// <param name="device">The end for the agent.</param>
    public SerialCable(string device)
    {
        var far = device + "-panel";
        _socat = new ChildProcess("socat", ["-d", "-d", $"pty,raw,echo=0,link={device}", $"pty,raw,echo=0,link={far}"]);
        _socat.WaitFor("starting data transfer loop");
        Panel = new QsonixPanel(new Terminal(far));
    }

    public QsonixPanel Panel { get; }

    public void Dispose()
    {
        _socat.Stop();
        _socat.Dispose();
        Panel.Dispose();
    }

    // A terminal has no timeout of its own.
    private sealed class Terminal(string path) : FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.ReadWrite, bufferSize: 0)
    {
        public override int Read(byte[] buffer, int offset, int count)
        {
            var reading = Task.Factory.StartNew(() => base.Read(buffer, offset, count), TaskCreationOptions.LongRunning);
            return reading.WaitAsync(Wait.Deadline).GetAwaiter().GetResult();
        }
    }
}
