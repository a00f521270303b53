using System.Diagnostics;

namespace SnmpJukebox.Audio.Outputs;

/// <summary>Looks now and then at the mixer of the card that an output plays on. One thread uses it, and not the audio thread.</summary>
internal sealed class MixerWatch(ICardOutput output)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(5);

    private PlaybackNode? _readFrom;
    private long _readAt;
    private string? _silence;

    /// <summary>A clause on what silences the card, with the mend, or null.</summary>
    public string? FindSilence()
    {
        var node = output.Hardware;
        if (node != _readFrom || Stopwatch.GetElapsedTime(_readAt) >= Interval)
        {
            _readFrom = node;
            _readAt = Stopwatch.GetTimestamp();

            // A card's further devices, such as HDMI, do not pass its Master.
            _silence = node is { Device: 0 } ? MixerControl.DescribeSilence(AlsaMixer.Read(node.CardId) ?? [], node.CardId) : null;
        }

        return _silence;
    }
}
