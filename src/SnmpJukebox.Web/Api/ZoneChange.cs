using SnmpJukebox.Audio.Stages;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>What is given is changed, in this order.</summary>
internal sealed record ZoneChange(
    int? Skip = null, double? Position = null, PlayState? State = null, int? Volume = null, int? Bass = null, int? Treble = null, int? Balance = null,
    bool? Mute = null, RepeatMode? Repeat = null, QueueOrder? Order = null)
{
    public IEnumerable<Step> Steps() => new[]
    {
        Within(Skip, -1000, 10_000, "skip") is { } skip ? SkipBy(skip) : null,
        Within(Position, 0, 4_000_000, "position") is { } seconds ? SeekTo(seconds) : null,
        State is { } state ? new Step(turn => turn.Transport.SetState(state), $"jbPlayState.0 = {Step.Label(state)}") : null,
        Control("Volume", Volume, 0, (tone, level) => tone with { Volume = level }),
        Control("Bass", Bass, -100, (tone, level) => tone with { Bass = level }),
        Control("Treble", Treble, -100, (tone, level) => tone with { Treble = level }),
        Control("Balance", Balance, -100, (tone, level) => tone with { Balance = level }),
        Mute is { } mute ? Mode("mute", "jbMute", mute ? "true" : "false", modes => modes with { IsMuted = mute }) : null,
        Repeat is { } repeat ? Mode("repeat", "jbRepeat", Step.Label(repeat), modes => modes with { Repeat = repeat }) : null,
        Order is { } order ? Mode("queue order", "jbQueueOrder", Step.Label(order), modes => modes with { Order = order }) : null,
    }.OfType<Step>();

    private static Step SkipBy(int songs) => new(turn => turn.Transport.Skip(songs), $"jbSkip.0 = {songs}")
    {
        WhenNotNow = songs < 0 ? "There is no such song to go back to, or an announcement is playing." : "The queue does not have that many songs.",
    };

    private static Step SeekTo(double seconds) => new(turn => turn.Transport.SeekTo(TimeSpan.FromSeconds(seconds)), $"jbPosition.0 = {(long)(seconds * 1000)}")
    {
        WhenNotNow = "Nothing is playing, or that is past its end.",
    };

    private static Step? Control(string name, int? given, int least, Func<Tone, int, Tone> change) => Within(given, least, 100, name.ToLowerInvariant()) is { } level
        ? new(turn => turn.Controls.ChangeTone(tone => change(tone, level)), $"auHwCtl{name}.0 = {level}")
        : null;

    private static Step Mode(string name, string scalar, string label, Func<Modes, Modes> change) => new(turn => turn.Controls.ChangeModes($"{name} {label}", change), $"{scalar}.0 = {label}");

    private static T? Within<T>(T? given, T least, T most, string name)
        where T : struct, IComparable<T> =>
        given is not { } value || (value.CompareTo(least) >= 0 && value.CompareTo(most) <= 0) ? given : throw ProblemException.Invalid($"\"{name}\" is from {least} to {most}.");
}
