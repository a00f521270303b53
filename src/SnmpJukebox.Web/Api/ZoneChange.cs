using SnmpJukebox.Audio.Stages;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>What is given is changed, in this order.</summary>
internal sealed record ZoneChange(
    int? Skip = null,
    double? Position = null,
    PlayState? State = null,
    int? Volume = null,
    int? Bass = null,
    int? Treble = null,
    int? Balance = null,
    bool? Mute = null,
    RepeatMode? Repeat = null,
    QueueOrder? Order = null)
{
    public IEnumerable<Step> Steps() => [.. TransportSteps(), .. ToneSteps(), .. ModeSteps()];

    private static Step ToneStep(string scalar, int level, Func<Tone, Tone> change) =>
        new(transaction => transaction.Controls.ChangeTone(change), $"{scalar}.0 = {level}");

    private static Step ModeStep(string nameInLog, string scalar, string label, Func<Modes, Modes> change) =>
        new(transaction => transaction.Controls.ChangeModes($"{nameInLog} {label}", change), $"{scalar}.0 = {label}");

    private static void CheckRange(string field, double value, int least, int most)
    {
        if (value < least || value > most)
        {
            throw ProblemException.Invalid($"\"{field}\" is from {least} to {most}.");
        }
    }

    private IEnumerable<Step> TransportSteps()
    {
        if (Skip is { } songs)
        {
            CheckRange("skip", songs, -1000, 10_000);
            yield return new Step(transaction => transaction.Transport.Skip(songs), $"jbSkip.0 = {songs}")
            {
                WhenNotNow = songs < 0
                    ? "There is no such song to go back to, or an announcement is playing."
                    : "The queue does not have that many songs.",
            };
        }

        if (Position is { } seconds)
        {
            CheckRange("position", seconds, 0, 4_000_000);
            var position = TimeSpan.FromSeconds(seconds);
            var milliseconds = (long)(seconds * 1000);
            yield return new Step(transaction => transaction.Transport.SeekTo(position), $"jbPosition.0 = {milliseconds}")
            {
                WhenNotNow = "Nothing is playing, or that is past its end.",
            };
        }

        if (State is { } state)
        {
            yield return new Step(transaction => transaction.Transport.SetState(state), $"jbPlayState.0 = {Step.Label(state)}");
        }
    }

    private IEnumerable<Step> ToneSteps()
    {
        if (Volume is { } volume)
        {
            CheckRange("volume", volume, 0, 100);
            yield return ToneStep("auHwCtlVolume", volume, tone => tone with { Volume = volume });
        }

        if (Bass is { } bass)
        {
            CheckRange("bass", bass, -100, 100);
            yield return ToneStep("auHwCtlBass", bass, tone => tone with { Bass = bass });
        }

        if (Treble is { } treble)
        {
            CheckRange("treble", treble, -100, 100);
            yield return ToneStep("auHwCtlTreble", treble, tone => tone with { Treble = treble });
        }

        if (Balance is { } balance)
        {
            CheckRange("balance", balance, -100, 100);
            yield return ToneStep("auHwCtlBalance", balance, tone => tone with { Balance = balance });
        }
    }

    private IEnumerable<Step> ModeSteps()
    {
        if (Mute is { } isMuted)
        {
            yield return ModeStep("mute", "jbMute", isMuted ? "true" : "false", modes => modes with { IsMuted = isMuted });
        }

        if (Repeat is { } repeat)
        {
            yield return ModeStep("repeat", "jbRepeat", Step.Label(repeat), modes => modes with { Repeat = repeat });
        }

        if (Order is { } order)
        {
            yield return ModeStep("queue order", "jbQueueOrder", Step.Label(order), modes => modes with { Order = order });
        }
    }
}
