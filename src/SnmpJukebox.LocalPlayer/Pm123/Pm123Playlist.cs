using SnmpJukebox.Core.Library.Playlists;
using SnmpJukebox.LocalPlayer.Controlling;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.LocalPlayer.Pm123;

/// <summary>What PM123 has loaded, and the moves within it.</summary>
internal sealed class Pm123Playlist(TrackPlayer player, TrackLookup lookup)
{
    private const string DefaultPlaylist = "pm123:default";
    private const int LargestCount = 10_000;

    // The URL of the song, folder or playlist that brought each track in.
    private readonly Dictionary<Track, string> _origins = [];
    private string _folder = Environment.CurrentDirectory;

    public string Root { get; private set; } = "";

    private Tracklist List => player.List;

    public string? Resolve(string name) => ItemUrl.Resolve(name, _folder);

    public ResultCode ChangeFolder(string name)
    {
        if (Resolve(name) is not { } path || !Directory.Exists(path))
        {
            return ResultCode.NotFound;
        }

        _folder = path;
        return ResultCode.Done;
    }

    /// <summary>If any name gives no song, nothing changes.</summary>
    public ResultCode Add(IReadOnlyList<string>? names, bool replaces)
    {
        if (names is null or [])
        {
            return ResultCode.BadArgument;
        }

        List<(string Url, List<Track> Tracks)> items = [.. names.Select(Find)];
        if (items.Exists(item => item.Tracks is []))
        {
            return ResultCode.NotFound;
        }

        if (replaces)
        {
            _origins.Clear();
            player.Change(list => list.Clear());
        }

        items.ForEach(item => item.Tracks.ForEach(track => _origins[track] = item.Url));
        Root = replaces && items is [var only] ? only.Url : DefaultPlaylist;
        player.Change(list => list.Append(items.SelectMany(item => item.Tracks)));
        return ResultCode.Done;
    }

    /// <param name="direction">1 or -1.</param>
    public ResultCode Skip(string count, int direction)
    {
        if (Pm123Values.Whole(count == "" ? "1" : count, LargestCount) * direction is not { } steps)
        {
            return ResultCode.BadArgument;
        }

        if (List.Current is not { } current)
        {
            return ResultCode.NoSong;
        }

        if (steps == 0)
        {
            return ResultCode.Done;
        }

        return List.Order == PlayOrder.Listed ? SkipTo(List.NumberOf(current) - 1 + steps) : SkipShuffled(steps);
    }

    public ResultCode Jump(string seconds) =>
        Pm123Values.Time(seconds) is { } time ? Navigate(new Location(IsFromRoot: false, [], time, null)) : ResultCode.BadArgument;

    public ResultCode Navigate(Location? location)
    {
        if (location is null)
        {
            return ResultCode.BadArgument;
        }

        if (List.Current is not { } current)
        {
            return ResultCode.NoSong;
        }

        List<Track> scope = [.. List.Tracks];
        if (!location.IsFromRoot)
        {
            scope = location.Items is [] ? [current] : [.. List.Onwards()];
        }

        scope = location.Items.Aggregate(scope, Within);
        if (scope is [])
        {
            return ResultCode.NotFound;
        }

        var time = location.Percent is { } percent ? LengthOf(scope) * (Math.Min(percent, 100) / 100) : location.Time;
        return MoveTo(scope, time);
    }

    /// <summary>The opposite of <see cref="Navigate"/>.</summary>
    public string Where()
    {
        if (List.Current is not { } current)
        {
            return "";
        }

        var url = ItemUrl.Of(current);
        var occurrence = List.Tracks.Take(List.NumberOf(current)).Count(track => Names(url, ItemUrl.Of(track)));
        var position = player.Position;
        var time = $"{(long)position.TotalMinutes}:{position.Seconds:00}.{position.Milliseconds:000}";
        return occurrence > 1 ? $"/;{url}[{occurrence}];{time}" : $"/;{url};{time}";
    }

    private static TimeSpan LengthOf(List<Track> tracks) => new(tracks.Sum(track => track.Length.Ticks));

    // A relative name is the end of a path.
    private static bool Names(string name, string url)
    {
        var wanted = ItemUrl.Plain(name).TrimEnd('/');
        var path = ItemUrl.Plain(url).TrimEnd('/');
        return path == wanted || (!wanted.StartsWith('/') && path.EndsWith($"/{wanted}", StringComparison.Ordinal));
    }

    private List<Track> Within(List<Track> scope, LocationItem item)
    {
        var songs = scope.FindAll(track => Names(item.Name, ItemUrl.Of(track)));
        if (songs is not [])
        {
            return [.. songs.Skip(item.Occurrence - 1).Take(1)];
        }

        var members = scope.Where(track => item.Occurrence == 1 && Names(item.Name, _origins[track])).ToHashSet();
        return [.. List.Tracks.Where(members.Contains)];
    }

    // The time runs on through all of the tracks.
    private ResultCode MoveTo(List<Track> tracks, TimeSpan time)
    {
        foreach (var track in tracks)
        {
            if (time > TimeSpan.Zero && !track.CanSeek)
            {
                return ResultCode.CannotSeek;
            }

            if (time == TimeSpan.Zero || time < track.Length)
            {
                player.MoveTo(track, time);
                return ResultCode.Done;
            }

            time -= track.Length;
        }

        return ResultCode.CannotSeek;
    }

    private ResultCode SkipTo(int index)
    {
        var count = List.Tracks.Count;
        if (!List.Loops && (index < 0 || index >= count))
        {
            return ResultCode.EndOfList;
        }

        player.MoveTo(List.Tracks[((index % count) + count) % count], TimeSpan.Zero);
        return ResultCode.Done;
    }

    private ResultCode SkipShuffled(int steps)
    {
        var isPossible = steps > 0 ? List.CanAdvance(steps) : List.CanGoBack(-steps);
        if (!isPossible)
        {
            return ResultCode.EndOfList;
        }

        Action step = steps > 0 ? List.Advance : List.GoBack;
        for (var i = 0; i < Math.Abs(steps); i++)
        {
            step();
        }

        player.Change(_ => { }, startsOver: true);
        return ResultCode.Done;
    }

    private (string Url, List<Track> Tracks) Find(string name)
    {
        if (Resolve(name) is not { } resolved)
        {
            return ("", []);
        }

        try
        {
            var tracks = lookup.Find(resolved);
            return (PlaylistUrl.IsStream(resolved) && tracks is [var stream] ? ItemUrl.Of(stream) : ItemUrl.OfPath(resolved), tracks);
        }
        catch (CommandException)
        {
            lookup.Skip(resolved, "the output is written to it");
            return ("", []);
        }
    }
}
