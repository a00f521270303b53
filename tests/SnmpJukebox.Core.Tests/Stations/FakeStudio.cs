using SnmpJukebox.Audio.Files;
using SnmpJukebox.Audio.Live;
using SnmpJukebox.Core.Stations.Receiving;

namespace SnmpJukebox.Core.Tests.Stations;

/// <summary>Stands in for the network. Its sound is one level.</summary>
internal sealed class FakeStudio : IDisposable
{
    public const short Level = 8192;

    private volatile Line? _line;

    public int Connections { get; private set; }

    public bool IsListenedTo => _line is not null;

    private Line OpenLine
    {
        get
        {
            Wait.Until(() => IsListenedTo);
            return _line!;
        }
    }

    public IDisposable Start(LiveBuffer buffer, IReceiverObserver observer)
    {
        Connections++;
        _line = new Line(buffer, observer);
        return this;
    }

    public void Send(double seconds, string? title = null)
    {
        OpenLine.Observer.Connected();
        if (title is not null)
        {
            OpenLine.Buffer.SetTitle(title);
        }

        var samples = new float[(int)(seconds * Sound.Rate)];
        Array.Fill(samples, Level / 32768f);
        OpenLine.Buffer.Write(new AudioBlock(samples, Sound.Rate, channels: 1));
    }

    public void SendSilence(int seconds) => OpenLine.Buffer.Write(new AudioBlock(new float[seconds * Sound.Rate], Sound.Rate, channels: 1));

    public void Fail() => OpenLine.Observer.Failed("the connection was refused", haveAllFailed: true);

    public void Dispose() => _line = null;

    private sealed record Line(LiveBuffer Buffer, IReceiverObserver Observer);
}
