using SnmpJukebox.Terminal;

namespace SnmpJukebox.LocalPlayer;

/// <summary>`play` on a terminal.</summary>
internal sealed class KeyControl(TrackPlayer player) : IDisposable
{
    private const int VolumeStep = 5;
    private const int MostMatches = 5;
    private static readonly TimeSpan Refresh = TimeSpan.FromMilliseconds(50);
    private static readonly TimeSpan SeekStep = TimeSpan.FromSeconds(10);

    // Later than this, "back" means the start of the same track.
    private static readonly TimeSpan JustBegun = TimeSpan.FromSeconds(3);

    private readonly LiveLines _screen = new();
    private string? _search;
    private Track[] _matches = [];
    private string[] _shown = [];

    public void Run(CancellationToken stopping)
    {
        while (player.List.Current is { } track && player.State != PlayState.Stopped && !stopping.IsCancellationRequested)
        {
            if (Lines(track) is var lines && !lines.SequenceEqual(_shown))
            {
                _screen.Draw(_shown = lines);
            }

            var key = LiveLines.NextKey(TimeSpan.Zero, stopping);
            if (key is { } pressed)
            {
                Obey(pressed);
            }

            player.Work(key is null ? Refresh : TimeSpan.Zero);
        }
    }

    /// <summary>Makes way for a line that is to stay.</summary>
    public void Clear() => _screen.Draw(_shown = []);

    public void Dispose() => _screen.Dispose();

    private void Obey(ConsoleKeyInfo key)
    {
        if (_search is null)
        {
            Command(key)?.Invoke();
        }
        else
        {
            Type(key, _search);
        }
    }

    private Action? Command(ConsoleKeyInfo key) => key switch
    {
        { KeyChar: ' ' } => () => player.SetState(player.State == PlayState.Playing ? PlayState.Paused : PlayState.Playing),
        { KeyChar: 'n' } => () => player.Change(list => list.Advance(), startsOver: true),
        { KeyChar: 'b' } when player.Position > JustBegun && player.List.Current is { CanSeek: true } =>
            () => player.Seek(default, isRelative: false),
        { KeyChar: 'b' } => () => player.Change(list => list.GoBack(), startsOver: true),
        { Key: ConsoleKey.LeftArrow } => () => player.Seek(-SeekStep, isRelative: true),
        { Key: ConsoleKey.RightArrow } => () => player.Seek(SeekStep, isRelative: true),
        { Key: ConsoleKey.UpArrow } or { KeyChar: '+' } => () => player.SetVolume(player.Volume + VolumeStep),
        { Key: ConsoleKey.DownArrow } or { KeyChar: '-' } => () => player.SetVolume(player.Volume - VolumeStep),
        { KeyChar: '/' } => () => _search = "",
        { KeyChar: 'q' } => () => player.SetState(PlayState.Stopped),
        _ => null,
    };

    private void Type(ConsoleKeyInfo key, string search)
    {
        if (key.Key == ConsoleKey.Enter && _matches is [var first, ..])
        {
            player.Change(list => list.JumpTo(first), startsOver: true);
            player.SetState(PlayState.Playing);
        }

        _search = key.Key switch
        {
            ConsoleKey.Enter or ConsoleKey.Escape => null,
            ConsoleKey.Backspace => search[..Math.Max(0, search.Length - 1)],
            _ => char.IsControl(key.KeyChar) ? search : search + key.KeyChar,
        };
        _matches = _search is [_, ..] text ? MatchesOf(text) : [];
    }

    private Track[] MatchesOf(string text)
    {
        return [.. player.List.Tracks.Where(IsMatch).Take(MostMatches)];

        bool IsMatch(Track track) => Words.AllOccur(text, $"{Path.ChangeExtension(track.Name, null)} {track.Tags.Value}");
    }

    private string Prompt()
    {
        if (_search is null)
        {
            return "space pause  n next  b back  ←→ seek  ↑↓ volume  / search  q quit";
        }

        var hint = _search != "" && _matches is [] ? "no match" : "enter plays the first";
        return $"/{_search}_   {hint}, esc cancels";
    }

    private string Heading(Track track) => track.Url is null ? Path.GetFileName(track.Name) : $"{track.Name}  {SafeText.Of(player.Title)}";

    private string Progress(Track track)
    {
        var state = player.State.ToString().ToLowerInvariant();
        return track.IsArriving ? $"{state,-8} {Clock.Of(player.Position)}" : LiveLines.Progress(state, player.Position, track.Length);
    }

    private string[] Lines(Track track) =>
    [
        $"{player.List.NumberOf(track)}/{player.List.Tracks.Count}  {Heading(track)}   volume {player.Volume}",
        Progress(track),
        Prompt(),
        .. _matches.Select(match => $"  {Path.GetFileName(match.Name)}"),
    ];
}
