using System.Collections.Immutable;
using System.Globalization;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Stations;

namespace SnmpJukebox.Core.Commands;

/// <summary>Records what the settings, the tuner and the player find of stations. A note on a cue that is over changes nothing.</summary>
internal sealed class StationBooks(Draft draft)
{
    private const string IdProperty = "station ";

    /// <summary>Puts the stations of a settings file in place of those before.</summary>
    public void SetStations(IReadOnlyList<StationSetup> setups, TimeProvider time) => draft.KeepBooks(() =>
    {
        var stations = setups.Select(setup => StationOf(setup, time)).OrderBy(station => station.Id).ToImmutableList();
        draft.State = draft.State with { Stations = stations };
    });

    /// <summary>The player has left the station, and gone on to the fallback.</summary>
    public void NoteEnd(long ticket) => Change(ticket, tuning => tuning with { IsCued = false, Trouble = null });

    public void NoteTrouble(long ticket, string trouble) => Change(ticket, tuning => tuning with { IsCued = false, Trouble = trouble });

    /// <summary>The station follows the song that plays.</summary>
    public void NoteSteady(long ticket) => Change(ticket, tuning => tuning.CuedAgain());

    public void NoteTitle(long ticket, string title) => Change(ticket, tuning => tuning with { Title = title });

    private void Change(long ticket, Func<Tuning, Tuning> change) => draft.KeepBooks(() =>
    {
        if (draft.Zone.Tuning is { } tuning && tuning.Ticket == ticket)
        {
            draft.Zone = draft.Zone with { Tuning = change(tuning) };
        }
    });

    private Station StationOf(StationSetup setup, TimeProvider time)
    {
        var id = IdOf(setup.Name);
        var before = draft.State.FindStation(id);
        return new Station(id, setup, before?.Setup.HasUrlsOf(setup) == true ? before.Reception : new Reception(time));
    }

    // Ids are kept for good, so that a zone finds its station again whatever is added to the settings or taken out.
    private uint IdOf(string name)
    {
        var properties = draft.State.Properties;
        var key = IdProperty + name.ToUpperInvariant();
        if (properties.TryGetValue(key, out var stored))
        {
            return uint.Parse(stored, CultureInfo.InvariantCulture);
        }

        var id = (uint)properties.Keys.Count(other => other.StartsWith(IdProperty, StringComparison.Ordinal)) + 1;
        draft.State = draft.State with { Properties = properties.Add(key, $"{id}") };
        return id;
    }
}
