using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Audio.Playing;

/// <summary>Audio that is not simply a file, such as a pipe or a URL. Each cue of it is decoded on a thread of its own.</summary>
internal interface ICueSource
{
    /// <summary>Hands over each block from a position to the end. It may wait, until the cue is abandoned.</summary>
    void Decode(TimeSpan start, Action<AudioBlock> take, CancellationToken abandoned);
}
