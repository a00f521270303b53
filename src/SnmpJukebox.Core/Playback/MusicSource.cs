using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Text;
using SnmpJukebox.Core.Scheduling;

namespace SnmpJukebox.Core.Playback;

/// <summary>What autoplay draws from: its pool.</summary>
/// <param name="Id">Of the playlist, the genre or the station.</param>
internal sealed record MusicSource(AutoplaySource Source, uint Id = 0)
{
    public static MusicSource Off { get; } = new(AutoplaySource.Off);

    public static MusicSource Library { get; } = new(AutoplaySource.Library);

    /// <summary>The setting that holds its id, if it has one.</summary>
    public ZoneSetting? IdSetting => Source switch
    {
        AutoplaySource.Playlist => ZoneSetting.AutoplayPlaylist,
        AutoplaySource.Genre => ZoneSetting.AutoplayGenre,
        AutoplaySource.Station => ZoneSetting.AutoplayStation,
        _ => null,
    };

    public static MusicSource Of(Modes modes) => modes.Source switch
    {
        AutoplaySource.Playlist => new(modes.Source, modes.AutoplayPlaylist),
        AutoplaySource.Genre => new(modes.Source, modes.AutoplayGenre),
        AutoplaySource.Station => new(modes.Source, modes.AutoplayStation),
        AutoplaySource.Library => Library,
        _ => Off,
    };

    /// <summary>Where a zone's songs come from. For a station that is its fallback, or the library if either is missing.</summary>
    public static MusicSource PoolOf(Modes modes, JukeboxState state)
    {
        if (modes.Source != AutoplaySource.Station)
        {
            return Of(modes);
        }

        var fallback = state.FindStation(modes.AutoplayStation)?.Setup.Fallback ?? SlotMusic.Library;
        return Find(fallback, state) ?? Library;
    }

    /// <summary>What a slot plays. Null for a playlist, a genre or a station that is missing or empty.</summary>
    public static MusicSource? Find(SlotMusic music, JukeboxState state) => music.Kind switch
    {
        MusicKind.Library => Library,
        MusicKind.Playlist => state.Playlists
            .Where(playlist => IsNamed(playlist.Name, music) && state.SongsOf(playlist.Songs).Any())
            .Select(playlist => new MusicSource(AutoplaySource.Playlist, playlist.Id))
            .FirstOrDefault(),
        MusicKind.Genre => state.Catalogue.Groups(GroupKind.Genre)
            .Where(genre => IsGenreNamed(genre.Name, music))
            .Select(genre => new MusicSource(AutoplaySource.Genre, genre.Id))
            .FirstOrDefault(),
        MusicKind.Station => state.Stations
            .Where(station => IsNamed(station.Name, music))
            .Select(station => new MusicSource(AutoplaySource.Station, station.Id))
            .FirstOrDefault(),
        _ => Off,
    };

    public bool IsSetIn(Modes modes) => this == Of(modes);

    /// <summary>Each once.</summary>
    public IEnumerable<ListedSong> SongsIn(JukeboxState state) => Source switch
    {
        AutoplaySource.Playlist => Listed(state.SongsOfPlaylist(Id).DistinctBy(song => song.Id), state.Catalogue),
        AutoplaySource.Genre => Listed(state.Catalogue.FindGroup(GroupKind.Genre, Id)?.Songs ?? [], state.Catalogue),
        AutoplaySource.Library => state.Catalogue.Songs,
        _ => [],
    };

    private static IEnumerable<ListedSong> Listed(IEnumerable<Song> songs, Catalogue catalogue) =>
        songs.Select(song => catalogue.FindListed(song.Id)!.Value);

    // A slot may name "Jazz; Funk", whose songs are all listed under Jazz.
    private static bool IsGenreNamed(string name, SlotMusic music) =>
        name.Equals(NameList.Split(ComposedText.Of(music.Name)).FirstOrDefault(), StringComparison.OrdinalIgnoreCase);

    private static bool IsNamed(string name, SlotMusic music) => name.Equals(music.Name, StringComparison.OrdinalIgnoreCase);
}
