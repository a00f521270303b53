using SnmpJukebox.Audio.Live;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Stations;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

// No view has a station's URLs, which may hold secrets.

/// <param name="Title">What the stream says it is playing, or empty.</param>
/// <param name="Buffered">The seconds of sound that have arrived and are yet to be played.</param>
/// <param name="LastError">Why a connection last failed, or empty. Null for a guest who may not control.</param>
/// <param name="Fallback">As the settings file spells it.</param>
/// <param name="Listeners">How many zones are tuned to it and set playing.</param>
internal sealed record StationView(
    uint Id, string Name, FeedState State, string Title, double Buffered, uint Reconnections, string? LastError, string Fallback, int Listeners)
{
    public static StationView Of(Station station, JukeboxState state, Visitor visitor) => new(
        Id: station.Id,
        Name: station.Name,
        State: station.Reception.Feed.State,
        Title: station.Reception.Feed.Title,
        Buffered: Math.Round(station.Reception.Feed.Buffered.TotalSeconds, 1),
        Reconnections: station.Reception.Reconnections,
        LastError: visitor.IsStranger ? null : station.Reception.LastError,
        Fallback: station.Setup.FallbackText,
        Listeners: state.Zones.Count(zone => zone.Tuning?.Station.Id == station.Id));
}

/// <param name="Title">The stream's, or empty.</param>
/// <param name="IsLive">The station is what sounds: the zone plays, and its queue is empty.</param>
/// <param name="IsOnFallback">The station has failed, and its fallback is heard in its place.</param>
internal sealed record ZoneStationView(uint Id, string Name, string Title, bool IsLive, bool IsOnFallback)
{
    /// <summary>Null unless autoplay is set to a station that the settings have.</summary>
    public static ZoneStationView? Of(ZoneState zone, JukeboxState state)
    {
        if (zone.Modes.Source != AutoplaySource.Station || state.FindStation(zone.Modes.AutoplayStation) is not { } station)
        {
            return null;
        }

        return new ZoneStationView(station.Id, station.Name, zone.Tuning?.Title ?? "", zone.IsLive, zone.Tuning is { IsOnFallback: true });
    }
}
