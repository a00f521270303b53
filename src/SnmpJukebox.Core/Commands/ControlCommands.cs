using SnmpJukebox.Audio.Stages;
using SnmpJukebox.Core.Library;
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
        var description = $"volume {tone.Volume}, bass {tone.Bass}, treble {tone.Treble}, balance {tone.Balance}";
        return Change(description, Zone with { Tone = tone });
    }

    /// <summary>It stops at 0 and at 100.</summary>
    public Refusal ChangeVolumeBy(int steps) => Set(ZoneSetting.Volume, Math.Clamp(Zone.Tone.Volume + steps, 0, 100));

    /// <param name="description">For the log, such as "repeat all".</param>
    public Refusal ChangeModes(string description, Func<Modes, Modes> change) =>
        Change(description, Zone with { Modes = change(Zone.Modes) });

    public Refusal Switch(Stage stage, bool isOn) => _draft.Run(Operation.ChangeZoneSetting, () =>
    {
        if (!Enum.IsDefined(stage))
        {
            return Refusal.NoSuchEntry;
        }

        if (!isOn && !stage.CanBeOff())
        {
            return Refusal.NotNow;
        }

        return ChangeModes($"stage {stage} {(isOn ? "on" : "off")}", modes => modes.Switching(stage, isOn));
    });

    internal Refusal Set(ZoneSetting setting, long value) => Change(setting.Describe(value), setting.Write(Zone, value));

    private static bool IsInRange(ZoneState zone) =>
        ZoneSetting.All.All(setting => setting.Read(zone) >= setting.Range.Least && setting.Read(zone) <= setting.Range.Most);

    private Refusal Change(string description, ZoneState changed) => _draft.Run(Operation.ChangeZoneSetting, () =>
    {
        if (!IsInRange(changed))
        {
            return Refusal.NotNow;
        }

        if (NamesUnknownPlaylist(changed.Modes) || NamesUnknownGenre(changed.Modes) || NamesUnknownStation(changed.Modes))
        {
            return Refusal.UnknownId;
        }

        if (changed.Modes.Order != Zone.Modes.Order)
        {
            changed = changed with { Queue = changed.Queue.Sorted(changed.Modes.Order) };
        }

        _draft.Zone = changed;
        return _draft.Done($"set {description}");
    });

    // A playlist that has gone since it was chosen does not stand in the way of other changes.
    private bool NamesUnknownPlaylist(Modes modes) =>
        modes.AutoplayPlaylist != Zone.Modes.AutoplayPlaylist
        && modes.AutoplayPlaylist != 0
        && _draft.State.FindPlaylist(modes.AutoplayPlaylist) is null;

    private bool NamesUnknownGenre(Modes modes) =>
        modes.AutoplayGenre != Zone.Modes.AutoplayGenre
        && modes.AutoplayGenre != 0
        && _draft.State.Catalogue.FindGroup(GroupKind.Genre, modes.AutoplayGenre) is null;

    private bool NamesUnknownStation(Modes modes) =>
        modes.AutoplayStation != Zone.Modes.AutoplayStation
        && modes.AutoplayStation != 0
        && _draft.State.FindStation(modes.AutoplayStation) is null;
}
