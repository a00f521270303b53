using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core;

/// <summary>Judges one zone's health and listens for dead air. Its zone's bookkeeper uses it.</summary>
internal sealed class HealthMonitor(
    StateKeeper keeper, int zone, ZoneStatus status, Func<ScanStatus> scan, Func<string?> otherTrouble, ZoneCard card)
{
    public const int FailuresThatDegrade = 3;

    private bool _isDeadAirReported;

    public ZoneStatus Status => status;

    public ZoneCard Card => card;

    /// <summary>It comes last, so that it hides no trouble with the sound.</summary>
    public Func<string?> NetworkTrouble { get; init; } = () => null;

    public string? OutputFailure { get; set; }

    public int FailuresInARow { get; set; }

    public void Check()
    {
        var state = keeper.State;
        CheckHealth(state.Zones[zone], state);
        CheckDeadAir(state.Zones[zone]);
    }

    private void CheckHealth(ZoneState zoneState, JukeboxState state)
    {
        var health = Judge(zoneState, state);
        if (health != status.Health)
        {
            status.Health = health;
            keeper.Raise(zone, Happening.HealthChanged);
        }
    }

    private void CheckDeadAir(ZoneState zoneState)
    {
        if (zoneState.IsSilencePlanned)
        {
            status.NotePlannedSilence();
        }

        var limit = zoneState.Modes.DeadAirSeconds;
        var isDeadAir = limit > 0 && status.UnplannedSilenceIn(zoneState).TotalSeconds >= limit;
        if (isDeadAir && !_isDeadAirReported)
        {
            keeper.Raise(zone, Happening.DeadAir);
        }

        _isDeadAirReported = isDeadAir;
    }

    private HealthReport Judge(ZoneState zoneState, JukeboxState state)
    {
        if (OutputFailure is not null)
        {
            return new HealthReport(Health.Failed, $"The output has failed: {OutputFailure}.");
        }

        var trouble = card.FindTrouble() ?? keeper.StorageFailure ?? FindTrouble(zoneState, state);
        return trouble is null ? new HealthReport(Health.Ok, "All is well.") : new HealthReport(Health.Degraded, trouble);
    }

    private string? FindTrouble(ZoneState zoneState, JukeboxState state)
    {
        if (scan().MissingFolder is { } folder)
        {
            return $"The music folder {folder} cannot be read.";
        }

        if (!zoneState.Modes.IsOn(Stage.Output))
        {
            return "The output is switched off.";
        }

        if (FailuresInARow >= FailuresThatDegrade)
        {
            return "The last songs could not be played.";
        }

        if (FindStationTrouble(zoneState, state) is { } trouble)
        {
            return trouble;
        }

        if (!scan().IsScanning && Autoplay.IsStarved(zoneState, state))
        {
            return "Autoplay has nothing to play.";
        }

        return otherTrouble() ?? FindAnnouncingTrouble(state) ?? NetworkTrouble();
    }

    private static string? FindStationTrouble(ZoneState zoneState, JukeboxState state)
    {
        if (zoneState.Modes.Source == AutoplaySource.Station && state.FindStation(zoneState.Modes.AutoplayStation) is null)
        {
            return "The zone's station is not in the settings, so the library plays.";
        }

        if (zoneState.Tuning is not { Trouble: { } trouble, Station: var station })
        {
            return null;
        }

        var outcome = station.Setup.FallsSilent ? "is silent" : "is on its fallback";
        return $"The zone {outcome}, since the station {station.Name} has failed: {trouble}.";
    }

    private string? FindAnnouncingTrouble(JukeboxState state)
    {
        if (state.Messages.Trouble is { } trouble)
        {
            return trouble;
        }

        if (state.Speaker.IsChosenButMissing)
        {
            return state.Speaker.Obstacle;
        }

        // A failure counts until another is heard, or its row goes.
        var last = state.Announcements.Rows
            .Select(row => row.In(zone))
            .Where(delivery => delivery is { State: DeliveryState.Heard or DeliveryState.Failed } or { HasEnded: false, Reason: not "" })
            .MaxBy(delivery => delivery!.Since);
        return last is { Reason: not "" } ? $"The last announcement has failed: {last.Reason}." : null;
    }
}
