using SnmpJukebox.Audio.Stages;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Commands;

/// <summary>How a zone sounds and plays.</summary>
public sealed class ControlCommands
{
    private readonly Draft _draft;

    internal ControlCommands(Draft draft) => _draft = draft;

    private ZoneState Zone => _draft.Zone;

    public Refusal ChangeTone(Func<Tone, Tone> change)
    {
        var tone = change(Zone.Tone);
        if (!_draft.Actor.MayControl || tone is not { Volume: >= 0 and <= 100, Bass: >= -100 and <= 100, Treble: >= -100 and <= 100, Balance: >= -100 and <= 100 })
        {
            return _draft.Actor.MayControl ? Refusal.NotNow : Refusal.NotAllowed;
        }

        _draft.Zone = Zone with { Tone = tone };
        return _draft.Done($"set volume {tone.Volume}, bass {tone.Bass}, treble {tone.Treble}, balance {tone.Balance}");
    }

    /// <summary>It stops at 0 and at 100.</summary>
    public Refusal ChangeVolumeBy(int steps) => ChangeTone(tone => tone with { Volume = Math.Clamp(tone.Volume + steps, 0, 100) });

    /// <param name="description">For the log, such as "repeat all".</param>
    public Refusal ChangeModes(string description, Func<Modes, Modes> change)
    {
        var (before, modes) = (Zone.Modes, change(Zone.Modes));
        if (!_draft.Actor.MayControl)
        {
            return Refusal.NotAllowed;
        }

        if (modes.AutoplayPlaylist != before.AutoplayPlaylist && modes.AutoplayPlaylist != 0 && _draft.State.FindPlaylist(modes.AutoplayPlaylist) is null)
        {
            return Refusal.UnknownId;
        }

        _draft.Zone = Zone with { Modes = modes, Queue = modes.Order == before.Order ? Zone.Queue : Zone.Queue.Sorted(modes.Order) };
        return _draft.Done($"set {description}");
    }

    public Refusal Switch(Stage stage, bool isOn) =>
        !Enum.IsDefined(stage) ? Refusal.NoSuchEntry
        : !isOn && !stage.CanBeOff() ? Refusal.NotNow
        : ChangeModes($"stage {stage} {(isOn ? "on" : "off")}", modes => modes with { StagesOff = isOn ? modes.StagesOff & ~(1 << (int)stage) : modes.StagesOff | (1 << (int)stage) });
}
