namespace SnmpJukebox.Audio.Decoders.Arriving;

/// <summary>Cuts a stream into parts, each of which FFmpeg takes as a stream of its own.</summary>
internal interface IStreamParts
{
    /// <summary>FFmpeg's name for the container.</summary>
    string Demuxer { get; }

    /// <summary>Passes over what is left of a part. False if no other follows.</summary>
    bool MoveNext();

    /// <summary>Waits for some more of the part. Empty at its end. The bytes hold until the next call.</summary>
    ReadOnlySpan<byte> Read();
}
