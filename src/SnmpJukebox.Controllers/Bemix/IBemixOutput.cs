using SnmpJukebox.Controllers.Http;
using SnmpJukebox.Core.Browsing;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Controllers.Bemix;

/// <summary>A zone as Bemix knows it.</summary>
/// <param name="Id">From 1, among the controller's zones.</param>
internal sealed record Player(int Id, ZoneState Zone, TimeSpan Position)
{
    public string State => Zone.State switch
    {
        PlayState.Playing => "playing",
        PlayState.Paused => "paused",
        _ => "stopped",
    };
}

/// <summary>One value of the parameter "output". An instance shows one state of the jukebox.</summary>
internal interface IBemixOutput
{
    Reply Players(IReadOnlyList<Player> players);

    Reply Player(Player player);

    Reply Playlists();

    Reply Playlist(Playlist playlist, IReadOnlyList<Song> songs);

    Reply Folder(Folder folder);

    Reply Failure(string comment);
}
