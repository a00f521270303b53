using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.LocalPlayer;

internal sealed record PlayOptions(string[] Names, string? ListFile, OutputSpec Output, int SampleRate, int Volume, Tracklist List)
{
    public bool IsImmediate { get; init; }

    public bool IsVerbose { get; init; }

    public bool IsRemote { get; init; }

    /// <summary>It leaves the terminal alone, and tells only of failures unless it is verbose.</summary>
    public bool IsPlain { get; init; }

    public string ProgramName { get; init; } = "snmpjukebox";

    public bool IsQuiet => IsPlain && !IsVerbose;
}

/// <summary>One run of `play`: it finds the tracks, plays them, and reports what goes wrong.</summary>
internal sealed class PlayRun(PlayOptions options)
{
    public const int InterruptedStatus = 130;

    private Action? _clearScreen;
    private bool _hasSkipped;

    public int Run()
    {
        using var interruption = new Interruption();
        using var finder = new TrackFinder(Skip, keepsAllOfPipes: options.List.Repeats);
        options.List.Append(Checked(FindTracks(finder, interruption.Token)));
        if (options.List.Current is null && !options.IsRemote)
        {
            return _hasSkipped ? CommandException.FailedStatus : throw CommandException.Failed("There is nothing to play.");
        }

        using var player = new TrackPlayer(options.Output, options.SampleRate, options.Volume, options.List);
        player.Failed += (track, reason) => Skip(track.Name, reason);
        player.Started += ReportResampling;
        player.OutputChanged += ReportOutput;
        player.SetState(PlayState.Playing);
        Control(player, finder, interruption.Token);
        return interruption.Token.IsCancellationRequested ? InterruptedStatus : _hasSkipped ? CommandException.FailedStatus : 0;
    }

    // The read of a pipe cannot be called off, so Ctrl-C tidies up and ends the program from its own thread.
    private List<Track> FindTracks(TrackFinder finder, CancellationToken interrupted)
    {
        using var tidying = interrupted.Register(() =>
        {
            finder.Dispose();
            Environment.Exit(InterruptedStatus);
        });
        return [.. options.Names.SelectMany(finder.Find), .. options.ListFile is { } list ? finder.FindListed(list) : []];
    }

    private void Control(TrackPlayer player, TrackFinder finder, CancellationToken stopping)
    {
        if (options.IsRemote)
        {
            new LineControl(player, name => Checked(finder.Find(name))).Run(stopping);
        }
        else if (!options.IsPlain && LiveLines.IsPossible)
        {
            using var keys = new KeyControl(player);
            _clearScreen = keys.Clear;
            keys.Run(stopping);
        }
        else
        {
            player.TitleChanged += ReportTitle;
            while (player.State != PlayState.Stopped && !stopping.IsCancellationRequested)
            {
                player.Work(TimeSpan.FromMilliseconds(100));
            }
        }
    }

    private List<Track> Checked(List<Track> tracks) => OutputChoice.Spare(options.Output, tracks);

    private void Skip(string name, string reason)
    {
        _hasSkipped = true;
        Complain($"Skipped {name}: {reason}.");
    }

    // Standard output may be carrying the sound.
    private void ReportTitle(string title)
    {
        if (title.Length > 0 && !options.IsQuiet)
        {
            Say($"Title: {title}");
        }
    }

    private void ReportResampling(Track track, int sampleRate)
    {
        if (options.IsVerbose && sampleRate != options.SampleRate)
        {
            Say($"Resampling {track.Name} from {sampleRate} Hz to {options.SampleRate} Hz.");
        }
    }

    // Only a card is worth waiting for: a file that cannot be written stays so.
    private void ReportOutput(string? failure)
    {
        if (failure is not null && (options.IsImmediate || options.Output.Kind != OutputKind.Device))
        {
            throw CommandException.Failed($"The output {options.Output} does not work: {failure}.");
        }

        if (options.IsQuiet)
        {
            return;
        }

        if (failure is not null)
        {
            Complain($"Waiting for {options.Output}: {failure}.");
        }
        else if (options.IsVerbose || !options.IsRemote)
        {
            Say($"{options.Output} is ready.");
        }
    }

    private void Complain(string sentence)
    {
        if (options.IsRemote)
        {
            LineControl.Tell("error", sentence);
        }
        else
        {
            Say(sentence);
        }
    }

    private void Say(string sentence)
    {
        _clearScreen?.Invoke();
        Console.Error.WriteLine($"{options.ProgramName}: {SafeText.Of(sentence)}");
    }
}
