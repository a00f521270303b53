namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>A station's audio, not yet decoded. It comes in parts, each of which ends like a stream and needs a decoder of its own.</summary>
internal abstract class AudioBytes : AsyncForwardStream
{
    /// <summary>How long a sound source of this kind may give nothing, by its nature.</summary>
    public virtual TimeSpan LongestPause => TimeSpan.Zero;

    /// <summary>After a read has given nothing: whether another part follows, which reads then give.</summary>
    public virtual bool TryBeginNextPart() => false;
}
