using SnmpJukebox.Audio.Decoders.Arriving;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Core.Stations.Receiving;

namespace SnmpJukebox.LocalPlayer.Sources;

/// <summary>A stream on a server. Each playing is a connection of its own, and starts wherever the server does.</summary>
/// <param name="titleChanged">Called on any thread.</param>
internal sealed class UrlSource(Uri url, StreamSaver saver, Action<string> titleChanged) : ICueSource
{
    public void Decode(TimeSpan start, Action<AudioBlock> take, CancellationToken abandoned)
    {
        try
        {
            Receive(take, abandoned);
        }
        catch (Exception exception)
        {
            // The exception's own message might quote the URL or the server.
            throw new BadAudioException(StreamException.ReasonFor(exception));
        }
    }

    private void Receive(Action<AudioBlock> take, CancellationToken abandoned)
    {
        using var bytes = StreamOpener.Open(url, titleChanged, abandoned);
        using var tap = new StreamSaver.Tap(saver, bytes);
        using var audio = new ArrivingAudio(tap, StreamOpener.CleanChanges(titleChanged));
        while (!abandoned.IsCancellationRequested && audio.TryRead(out var block))
        {
            take(block);
        }

        tap.SaveRest(abandoned);
    }
}
