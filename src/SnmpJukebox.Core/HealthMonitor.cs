using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core;

/// <summary>Judges one zone's health and listens for dead air. Its zone's bookkeeper uses it.</summary>
/// <param name="shortcoming">A sentence on what has been wrong from the start, if anything.</param>
internal sealed class HealthMonitor(StateKeeper keeper, int zone, ZoneStatus status, Func<ScanStatus> scan, string? shortcoming)
{
    public const int FailuresThatDegrade = 3;

    private bool _isDeadAirReported;

    public ZoneStatus Status => status;

    public string? OutputFailure { get; set; }

    public int FailuresInARow { get; set; }

    public void Check()
    {
        var state = keeper.State;
        (var before, status.Health) = (status.Health, Judge(state.Zones[zone], state));
        keeper.RaiseIf(before != status.Health, zone, Happening.HealthChanged);

        var isDeadAir = state.Zones[zone].Modes.DeadAirSeconds is > 0 and var limit && status.Silence.TotalSeconds >= limit;
        keeper.RaiseIf(isDeadAir && !_isDeadAirReported, zone, Happening.DeadAir);
        _isDeadAirReported = isDeadAir;
    }

    private HealthReport Judge(ZoneState zoneState, JukeboxState state)
    {
        if (OutputFailure is not null)
        {
            return new HealthReport(Health.Failed, $"The output has failed: {OutputFailure}.");
        }

        var trouble = shortcoming
            ?? keeper.StorageFailure
            ?? (scan().MissingFolder is { } folder ? $"The music folder {folder} cannot be read."
            : !zoneState.Modes.IsOn(Stage.Output) ? "The output is switched off."
            : FailuresInARow >= FailuresThatDegrade ? "The last songs could not be played."
            : !scan().IsScanning && Autoplay.IsStarved(zoneState, state) ? "Autoplay has nothing to play."
            : null);
        return trouble is null ? new HealthReport(Health.Ok, "All is well.") : new HealthReport(Health.Degraded, trouble);
    }
}
