using SnmpJukebox.Audio.Files;
using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Playing;

/// <summary>The audio thread: deck and announcements, mixer, output. It waits for nothing but the output.</summary>
public sealed class Player : IDisposable
{
    private const int BlockMilliseconds = 10;

    // An output that has rested is empty, and one block would leave no slack for the next.
    private const int BlocksAfterRest = 4;
    private static readonly TimeSpan DecoderWait = TimeSpan.FromMilliseconds(1);
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan RestBeforeSleep = TimeSpan.FromSeconds(10);

    private readonly IAudioOutput _output;
    private readonly IPlayerObserver _observer;
    private readonly Deck _deck;
    private readonly AnnouncementLane _lane;
    private readonly Mixer _mixer;
    private readonly float[] _block;
    private readonly short[] _pcm;
    private readonly AutoResetEvent _wake = new(false);
    private readonly Thread _thread;

    // Written by any thread.
    private volatile Programme _programme;
    private volatile bool _isStopping;

    // Written by the audio thread.
    private volatile Progress? _progress;
    private volatile uint _underruns;
    private string? _outputFailure;
    private bool _isOutputOpen;
    private bool _hasRested = true;

    /// <param name="output">The player owns it from here on.</param>
    public Player(IAudioOutput output, int sampleRate, Programme programme, IPlayerObserver observer)
    {
        _output = output;
        _observer = observer;
        _programme = programme;
        _deck = new Deck(sampleRate);
        _lane = new AnnouncementLane(sampleRate);
        _mixer = new Mixer(_deck, _lane);
        _block = new float[BlocksAfterRest * 2 * (sampleRate * BlockMilliseconds / 1000)];
        _pcm = new short[_block.Length];
        _thread = new Thread(Run) { Name = "audio", IsBackground = true };
        _thread.Start();
    }

    /// <summary>The latest position that went to the output.</summary>
    public Progress? Progress => _progress;

    public LevelMeter Meter { get; } = new(TimeProvider.System);

    /// <summary>How often the output has run dry in the middle of the music.</summary>
    public uint Underruns => _underruns;

    /// <summary>For how long the latest announcement has sounded.</summary>
    internal Progress? AnnouncementProgress => _lane.Progress;

    public void Follow(Programme programme)
    {
        _programme = programme;
        _wake.Set();
    }

    public void Dispose()
    {
        _isStopping = true;
        _wake.Set();
        _thread.Join();
        _wake.Dispose();
    }

    private void Run()
    {
        Scheduling.MakeUrgent();
        Attempt(OpenOutput);
        Action step = Step;
        while (!_isStopping)
        {
            Attempt(step);
        }

        if (_isOutputOpen)
        {
            Attempt(() => Send(_mixer.ReadEnding(_block)));
        }

        _deck.Clear();
        _lane.Dispose();
        Attempt(_output.Dispose);
    }

    private void Attempt(Action action)
    {
        try
        {
            action();
        }
        catch (OutputException exception)
        {
            _isOutputOpen = false;
            ReportOutput(exception.Message);
            _lane.NoteOutputFailed(exception.Message);
            ReportAnnouncements();
            if (!_isStopping)
            {
                _wake.WaitOne(RetryInterval);
            }
        }
    }

    private void Step()
    {
        var before = _deck.Current;
        _mixer.Follow(_programme, _isOutputOpen);
        ReportAnnouncements();

        // A wait for the first samples after a seek or a skip is no underrun.
        if (_deck.Current != before && _isOutputOpen && !_mixer.IsAnnouncing)
        {
            Rest();
        }

        if (!_isOutputOpen && (!_mixer.IsResting || _outputFailure is not null))
        {
            OpenOutput();
        }

        var count = _mixer.Read(_block.AsSpan(0, _hasRested ? _block.Length : _block.Length / BlocksAfterRest));
        Send(count);
        _lane.NoteSent();
        ReportAnnouncements();

        // A cue has ended only when its last sample has gone out.
        if (!_mixer.IsDraining)
        {
            ReportCues();
        }

        if (_mixer.IsResting && !_mixer.IsAnnouncing)
        {
            Idle();
        }
        else if (count == 0)
        {
            WaitForSamples();
        }
    }

    private void WaitForSamples()
    {
        // Nor is a wait for an announcement to be made.
        if (_lane.Pass is { HasStarted: false } && _isOutputOpen && !_hasRested)
        {
            Rest();
        }

        _wake.WaitOne(DecoderWait);
    }

    private void ReportCues()
    {
        while (_deck.Events.TryDequeue(out var happened))
        {
            if (happened.HasEnded)
            {
                (_observer as IReachObserver)?.CueReached(happened.Voice.Position);
                _observer.CueEnded(happened.Voice.Cue, happened.Voice.Failure);
            }
            else
            {
                _observer.CueStarted(happened.Voice.Cue, happened.Voice.SampleRate);
            }
        }
    }

    private void ReportAnnouncements()
    {
        while (_lane.Reports.TryDequeue(out var report))
        {
            (_observer as IAnnouncementObserver)?.Report(report);
        }
    }

    private void OpenOutput()
    {
        _output.Open();
        _isOutputOpen = true;
        _hasRested = true;
        if (_mixer.IsResting)
        {
            ReportOutput(null);
        }
    }

    private void Send(int count)
    {
        if (count == 0)
        {
            return;
        }

        Pcm16.Convert(_block.AsSpan(0, count), _pcm);
        if (!_isOutputOpen)
        {
            OpenOutput();
        }

        _underruns += _output.Write(_pcm.AsSpan(0, count)) ? 0u : 1;
        _hasRested = false;
        Meter.Measure(_pcm.AsSpan(0, count));
        ReportOutput(null);
        _progress = _deck.Progress ?? _progress;
        if (_lane.Pass is { HasStarted: true, IsCut: false } && _output is PipeOutput { HasDropped: true })
        {
            _lane.NoteOutputFailed("nothing reads the pipe");
        }
    }

    private void Rest()
    {
        _output.Rest();
        _hasRested = true;
    }

    private void Idle()
    {
        if (!_isOutputOpen)
        {
            _wake.WaitOne();
            return;
        }

        Rest();
        if (!_wake.WaitOne(RestBeforeSleep))
        {
            _output.Sleep();
            _isOutputOpen = false;
        }
    }

    private void ReportOutput(string? failure)
    {
        if (failure != _outputFailure)
        {
            _outputFailure = failure;
            _observer.OutputChanged(failure);
        }
    }
}
