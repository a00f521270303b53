using SnmpJukebox.Audio.Live;

namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>Called on the receiver's thread.</summary>
internal interface IReceiverObserver
{
    /// <summary>A connection has begun to give audio.</summary>
    void Connected();

    /// <summary>A connection could not be made, or is lost.</summary>
    /// <param name="reason">A clause with no secret in it.</param>
    /// <param name="haveAllFailed">Each URL has failed since audio last came.</param>
    void Failed(string reason, bool haveAllFailed);
}

/// <summary>Keeps a buffer filled from a station's URLs, on a thread of its own, until it is disposed.</summary>
internal sealed class Receiver : IDisposable
{
    public Receiver(IReadOnlyList<Uri> urls, LiveBuffer buffer, IReceiverObserver observer, TimeProvider time) =>
        throw new NotImplementedException();

    /// <summary>It does not wait.</summary>
    public void Dispose()
    {
    }
}
