using SnmpJukebox.Audio.Live;

namespace SnmpJukebox.Core.Stations;

/// <summary>How a station is coming in this moment. It is not stored, and any thread reads it without waiting.</summary>
internal sealed class Reception(TimeProvider time)
{
    public LiveFeed Feed { get; } = new(time);

    /// <summary>Connections made after one was lost or had failed, since the start. The receiver's thread writes it.</summary>
    public uint Reconnections { get; set; }

    /// <summary>A clause with no secret in it, or empty. The receiver's thread writes it.</summary>
    public string LastError { get; set; } = "";
}
