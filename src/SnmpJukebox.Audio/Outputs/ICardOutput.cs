namespace SnmpJukebox.Audio.Outputs;

/// <summary>An output that is a sound card, or waits for one.</summary>
internal interface ICardOutput : IAudioOutput
{
    /// <summary>The hardware on which it last opened. Null before that, and behind a sound server. Any thread may ask.</summary>
    PlaybackNode? Hardware { get; }
}
