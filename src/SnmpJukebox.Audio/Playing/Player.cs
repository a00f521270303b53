using SnmpJukebox.Audio.Files;
using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Audio.Playing;

/// <summary>The audio thread: deck, tone stage, output. It waits for nothing but the output.</summary>
public sealed class Player : IDisposable
{
    private const int BlockMilliseconds = 10;
    private static readonly TimeSpan DecoderWait = TimeSpan.FromMilliseconds(1);
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan RestBeforeSleep = TimeSpan.FromSeconds(10);

    private readonly IAudioOutput _output;
    private readonly IPlayerObserver _observer;
    private readonly Deck _deck;
    private readonly ToneStage _tone;
    private readonly float[] _block;
    private readonly short[] _pcm;
    private readonly AutoResetEvent _wake = new(false);
    private readonly Thread _thread;

    // Written by any thread.
    private volatile Programme _programme;
    private volatile bool _isStopping;

    // Written by the audio thread.
    private volatile Progress? _progress;
    private string? _outputFailure;
    private bool _isOutputOpen;

    /// <param name="output">The player owns it from here on.</param>
    public Player(IAudioOutput output, int sampleRate, Programme programme, IPlayerObserver observer)
    {
        _output = output;
        _observer = observer;
        _programme = programme;
        _deck = new Deck(sampleRate);
        _tone = new ToneStage(_deck);
        _block = new float[2 * (sampleRate * BlockMilliseconds / 1000)];
        _pcm = new short[_block.Length];
        _thread = new Thread(Run) { Name = "audio", IsBackground = true };
        _thread.Start();
    }

    /// <summary>The latest position that went to the output.</summary>
    public Progress? Progress => _progress;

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

        _deck.Follow([]);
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
            if (!_isStopping)
            {
                _wake.WaitOne(RetryInterval);
            }
        }
    }

    private void Step()
    {
        var programme = _programme;
        _deck.Follow(programme.Cues);
        _tone.Tone = programme.Tone;
        if (!_isOutputOpen && (!_deck.IsEmpty || _outputFailure is not null))
        {
            OpenOutput();
        }

        var count = _tone.Read(_block);
        Send(count);
        if (_deck.IsEmpty)
        {
            Send(_tone.Drain(_block));
        }

        // Only now has the last sample of an ended cue gone out.
        while (_deck.Ended.TryDequeue(out var ended))
        {
            _observer.CueEnded(ended.Cue, ended.Failure);
        }

        if (_deck.IsEmpty)
        {
            Idle();
        }
        else if (count == 0)
        {
            _wake.WaitOne(DecoderWait);
        }
    }

    private void OpenOutput()
    {
        _output.Open();
        _isOutputOpen = true;
        if (_deck.IsEmpty)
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

        for (var i = 0; i < count; i++)
        {
            _pcm[i] = (short)Math.Clamp(MathF.Round(_block[i] * 32768), short.MinValue, short.MaxValue);
        }

        if (!_isOutputOpen)
        {
            OpenOutput();
        }

        _output.Write(_pcm.AsSpan(0, count));
        ReportOutput(null);
        if (_deck.Current is { } current)
        {
            _progress = new Progress(current.Cue.Id, current.Position);
        }
    }

    private void Idle()
    {
        if (!_isOutputOpen)
        {
            _wake.WaitOne();
            return;
        }

        _output.Rest();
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
