using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Scheduling;

namespace SnmpJukebox.Core.Playback;

/// <summary>What autoplay is set to, for what a slot plays.</summary>
/// <param name="Id">Of the playlist or the genre.</param>
internal sealed record MusicSource(AutoplaySource Source, uint Id = 0)
{
    public static MusicSource Off { get; } = new(AutoplaySource.Off);

    public static MusicSource Library { get; } = new(AutoplaySource.Library);

    /// <summary>Null for a playlist or a genre that is missing or empty.</summary>
    public static MusicSource? Find(SlotMusic music, JukeboxState state) => music.Kind switch
    {
        MusicKind.Library => Library,
        MusicKind.Playlist => state.Playlists
            .Where(playlist => IsNamed(playlist.Name, music) && state.SongsOf(playlist.Songs).Any())
            .Select(playlist => new MusicSource(AutoplaySource.Playlist, playlist.Id))
            .FirstOrDefault(),
        MusicKind.Genre => state.Catalogue.Groups(GroupKind.Genre)
            .Where(genre => IsNamed(genre.Name, music))
            .Select(genre => new MusicSource(AutoplaySource.Genre, genre.Id))
            .FirstOrDefault(),
        _ => Off,
    };

    public bool IsSetIn(Modes modes) => modes.Source == Source && Source switch
    {
        AutoplaySource.Playlist => modes.AutoplayPlaylist == Id,
        AutoplaySource.Genre => modes.AutoplayGenre == Id,
        _ => true,
    };

    private static bool IsNamed(string name, SlotMusic music) => name.Equals(music.Name, StringComparison.OrdinalIgnoreCase);
}
