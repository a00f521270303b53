using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library.Playlists;
using SnmpJukebox.LocalPlayer.Controlling;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.LocalPlayer.Auplayer;

/// <summary>Gathers names and brackets into entries for the list. A sub-group is ready when it has ended.</summary>
/// <param name="lookup">Null in the test mode, where a name is taken as it is.</param>
internal sealed class ListBuilder(TrackLookup? lookup, AuplayerReport report)
{
    private const int DeepestGroup = 100;

    private readonly Stack<TrackGroup> _open = [];
    private List<IListEntry> _ready = [];

    /// <summary>Those of the sub-groups that have not ended.</summary>
    public IEnumerable<Track> Waiting => _open.Reverse().SelectMany(group => group.Tracks);

    private List<IListEntry> Innermost => _open.TryPeek(out var group) ? group.Entries : _ready;

    /// <summary>An operand, or a line of a list.</summary>
    public void Add(string word, bool isPattern)
    {
        if (word is "(" or ['(', 'r' or 's', ..])
        {
            Begin(word[1..]);
        }
        else if (word == ")")
        {
            End();
        }
        else if (isPattern)
        {
            AddMatches(word);
        }
        else
        {
            AddPath(word);
        }
    }

    public void Begin(string kind)
    {
        if (_open.Count == DeepestGroup)
        {
            throw CommandException.Usage($"Sub-groups go at most {DeepestGroup} deep.");
        }

        _open.Push(new TrackGroup(kind switch
        {
            "" => PlayOrder.Listed,
            ['r', ..] => PlayOrder.Random,
            ['s', ..] => PlayOrder.Shuffled,
            _ => throw CommandException.Usage("A sub-group begins with (, (r or (s."),
        }));
    }

    public void End()
    {
        var group = _open.Count > 0 ? _open.Pop() : throw CommandException.Usage("There is a ) with no sub-group to end.");
        Innermost.Add(group);
    }

    public void EndAll()
    {
        while (_open.Count > 0)
        {
            End();
        }
    }

    /// <summary>What matches nothing is taken as a name, so a URL or a name with brackets plays, and a wrong one is reported.</summary>
    public void AddMatches(string pattern) => (Glob.Expand(pattern) is [_, ..] paths ? paths : [pattern]).ForEach(AddPath);

    public void AddName(string name)
    {
        foreach (var track in lookup?.Find(name) ?? [new Track(name, name)])
        {
            Innermost.Add(track);
            report.Appended(track);
        }
    }

    public void RemoveWaiting(Predicate<Track> isUnwanted)
    {
        foreach (var group in _open)
        {
            group.RemoveAll(isUnwanted);
        }
    }

    public List<IListEntry> TakeReady()
    {
        var ready = _ready;
        _ready = [];
        return ready;
    }

    private void AddPath(string path)
    {
        if (Directory.Exists(path))
        {
            FilesIn(path).ForEach(AddName);
        }
        else
        {
            AddName(path == "" ? throw CommandException.Usage("An argument is empty.") : path);
        }
    }

    // A playlist would only name its neighbours again.
    private List<string> FilesIn(string folder)
    {
        try
        {
            var paths = RawPath.NamesIn(folder).Order(StringComparer.Ordinal).Select(name => Path.Join(folder, name));
            return [.. paths.Where(path => RawPath.FileExists(path) && !PlaylistFormats.IsNamed(path))];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            report.Fail($"Skipped {folder}: {BadAudioException.ReasonFor(exception)}.");
            return [];
        }
    }
}
