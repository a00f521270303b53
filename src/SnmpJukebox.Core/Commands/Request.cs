using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Commands;

// The numbers in this file are the MIB's.

public enum RequestKind
{
    Song = 1,
    Album = 2,
    Artist = 3,
    Genre = 4,
    Year = 5,
    Playlist = 6,
}

public enum RequestPlace
{
    End = 1,
    Next = 2,
    Now = 3,
    Replace = 4,
    Interrupt = 5,
    Vote = 6,
    Unvote = 7,
}

/// <param name="Seconds">How much of an interruption is played at most; 0 is all.</param>
public sealed record Request(uint Id, RequestKind Kind = RequestKind.Song, RequestPlace Place = RequestPlace.End, uint Seconds = 0)
{
    public const uint MostSeconds = 86_400;

    public override string ToString() => $"{Kind} {Id} ({Place}{(Seconds > 0 ? $", {Seconds} s" : "")})".ToLowerInvariant();

    /// <summary>In play order. None if nothing has the id.</summary>
    internal IEnumerable<Song> SongsIn(JukeboxState state) => Kind switch
    {
        RequestKind.Song => state.Catalogue.Find(Id) is { } song ? [song] : [],
        RequestKind.Playlist => state.SongsOfPlaylist(Id),
        _ => state.Catalogue.FindGroup(Enum.Parse<GroupKind>($"{Kind}"), Id)?.Songs ?? [],
    };
}
