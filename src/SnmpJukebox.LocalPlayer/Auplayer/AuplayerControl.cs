using SnmpJukebox.LocalPlayer.Controlling;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.LocalPlayer.Auplayer;

/// <summary>auplayer's commands.</summary>
/// <param name="isTest">The player stays stopped, so only the commands move the list.</param>
internal sealed class AuplayerControl(PlayerSession session, ListBuilder builder, AuplayerReport report, bool isTest)
{
    private readonly TrackPlayer _player = session.Player;
    private readonly Metronome _positionReports = new(TimeSpan.FromMilliseconds(500));
    private bool _isPaused;

    private Track Current => _player.List.Current ?? throw CommandException.Failed("There is no current entry.");

    private TimeSpan Length => isTest ? TimeSpan.Zero : Current.Length;

    public int Run(Func<Stream> openCommands)
    {
        _player.Ended += Announce;
        Announce();
        ApplyPause();
        session.ObeyLines(openCommands, Obey);
        return session.Run(Tick);
    }

    private static string Needed(AuplayerCommand command) =>
        command.Argument != "" ? command.Argument : throw CommandException.Usage($"The command {command.Letter} needs an argument.");

    private static bool IsNamed(Track track, string pattern) =>
        track.Name == pattern || Glob.Matches(pattern, track.Name) || Glob.Matches(pattern, Path.GetFileName(track.Name));

    private void Tick()
    {
        if (!isTest && _player.List.Current is null)
        {
            session.Quit();
        }
        else if (_positionReports.TakeBeat() && report.IsForProgram && _player.State == PlayState.Playing)
        {
            report.Position(_player.Position, Length);
        }
    }

    private void Obey(InputLine line)
    {
        try
        {
            var malformed = line.Refusal ?? $"A command is [count] c [argument], with a count of up to {AuplayerCommand.LargestCount}.";
            ActionOf(AuplayerCommand.Parse(line.Text) ?? throw CommandException.Usage(malformed))();
        }
        catch (CommandException exception)
        {
            AuplayerReport.Refuse(exception.Message);
        }

        if (builder.TakeReady() is [_, ..] entries)
        {
            Change(list => list.Append(entries));
        }
    }

    private Action ActionOf(AuplayerCommand command) => command.Letter switch
    {
        '(' => () => builder.Begin(command.Argument),
        ')' => builder.End,
        '+' => () => Seek(_player.Position + Clock.Parse(Needed(command)).Time),
        '-' => () => Seek(_player.Position - Clock.Parse(Needed(command)).Time),
        '=' => () => Seek(Clock.Parse(Needed(command)).Time + (command.Argument[0] == '-' ? Length : TimeSpan.Zero)),
        '?' or 'i' => () => report.Answer(Current, _player.Position, Length),
        '/' => () => Search(Needed(command)),
        'L' => ToggleLooping,
        'V' => () => report.IsVerbose = !report.IsVerbose,
        'a' when isTest => () => builder.AddName(Needed(command)),
        'a' => () => builder.AddMatches(Needed(command)),
        'd' => () => Remove(command.Argument),
        'h' or 'j' => () => Step(command.Count, list => list.GoBack()),
        'k' or 'l' => () => Step(command.Count, list => list.Advance()),
        'p' => TogglePause,
        'q' => session.Quit,
        'r' => () => Change(_ => { }, startsOver: true),
        _ => throw CommandException.Usage($"There is no command {command.Letter}."),
    };

    private void Change(Action<Tracklist> change, bool startsOver = false)
    {
        var before = _player.List.Current;
        _player.Change(change, startsOver);
        if (startsOver || _player.List.Current != before)
        {
            Announce();
        }
    }

    private void Announce()
    {
        if (_player.List.Current is { } track)
        {
            report.Playing(track);
        }
    }

    private void Step(int count, Action<Tracklist> step)
    {
        for (var i = 0; i < count; i++)
        {
            step(_player.List);
        }

        Change(_ => { }, startsOver: count > 0);
    }

    private void Seek(TimeSpan target)
    {
        if (!Current.CanSeek)
        {
            throw CommandException.Failed("A stream plays only onwards, with no seeking.");
        }

        if (!isTest && target >= Length)
        {
            Step(1, list => list.Advance());
            return;
        }

        _player.Seek(target, isRelative: false);
        report.Position(_player.Position, Length);
    }

    private void Search(string text)
    {
        bool IsMatch(Track track) => track.Name.Contains(text, StringComparison.Ordinal) || Glob.Matches($"*{text}*", track.Name);
        var found = _player.List.Onwards().FirstOrDefault(IsMatch) ?? throw CommandException.Failed($"No entry matches {text}.");
        Change(list => list.JumpTo(found), startsOver: true);
    }

    private void Remove(string pattern)
    {
        var all = _player.List.Tracks.Concat(builder.Waiting);
        List<Track> unwanted = pattern == "" ? [Current] : [.. all.Where(track => IsNamed(track, pattern))];
        if (unwanted is [])
        {
            throw CommandException.Failed($"No entry matches {pattern}.");
        }

        unwanted.ForEach(report.Removed);
        Predicate<Track> isUnwanted = unwanted.ToHashSet().Contains;
        builder.RemoveWaiting(isUnwanted);
        Change(list => list.RemoveAll(isUnwanted));
    }

    private void ToggleLooping()
    {
        var isOn = !_player.List.Loops;
        report.Looping(isOn);
        Change(list => list.SetLoops(isOn));
    }

    private void TogglePause()
    {
        _isPaused = !_isPaused;
        ApplyPause();
        report.Paused(_isPaused);
    }

    private void ApplyPause()
    {
        if (!isTest)
        {
            _player.SetState(_isPaused ? PlayState.Paused : PlayState.Playing);
        }
    }
}
