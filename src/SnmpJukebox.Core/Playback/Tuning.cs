using SnmpJukebox.Core.Stations;

namespace SnmpJukebox.Core.Playback;

/// <summary>A zone's listening to its station, from when it is tuned and set playing. It is not stored.</summary>
internal sealed record Tuning(Station Station)
{
    /// <summary>Names the station's cue. A return from the fallback makes another.</summary>
    public long Ticket { get; private init; } = QueueEntry.NextTicket();

    /// <summary>The station sounds whenever the queue is empty. Otherwise autoplay fills it from the fallback.</summary>
    public bool IsCued { get; init; } = true;

    /// <summary>A clause on why the zone went to its fallback. It stays until the fallback's last song is over.</summary>
    public string? Trouble { get; init; }

    /// <summary>The stream's, or empty.</summary>
    public string Title { get; init; } = "";

    /// <summary>The player's position in the cue up to which the play log has counted.</summary>
    public TimeSpan CountedTo { get; init; }

    public bool IsOnFallback => !IsCued || Trouble is not null;

    public string TitleOrName => Title == "" ? Station.Name : Title;

    /// <summary>The zone with the tuning that its modes, its transport and the settings call for.</summary>
    public static ZoneState Follow(ZoneState zone, JukeboxState state)
    {
        var tuning = DueFor(zone, state);
        return tuning == zone.Tuning ? zone : zone with { Tuning = tuning };
    }

    public Tuning CuedAgain() => this with { Ticket = QueueEntry.NextTicket(), IsCued = true, CountedTo = default };

    private static Tuning? DueFor(ZoneState zone, JukeboxState state)
    {
        var isListening = zone is { Modes.Source: AutoplaySource.Station, Transport: PlayState.Playing } && zone.Modes.IsOn(Stage.Output);
        if (!isListening || state.FindStation(zone.Modes.AutoplayStation) is not { } station)
        {
            return null;
        }

        if (zone.Tuning is not { } tuning || tuning.Station.Reception != station.Reception)
        {
            return new Tuning(station);
        }

        var isBack = tuning.IsCued && !zone.Queue.Entries.Any(entry => entry.Origin == EntryOrigin.Autoplay);
        return tuning with { Station = station, Trouble = isBack ? null : tuning.Trouble };
    }
}
