using SnmpJukebox.Core.Library.Tags;
using SnmpJukebox.Core.Library.Text;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core;

/// <summary>Gives the play log the credits of each song that sounds. It reads on a thread of its own, since a share may hang.</summary>
internal sealed class CreditReader : IDisposable
{
    private static readonly TimeSpan LongestWaitAtEnd = TimeSpan.FromSeconds(1);

    private readonly StateKeeper _keeper;
    private readonly LegacyText _legacyText;
    private readonly object _wake = new();
    private readonly Lock _recording = new();
    private readonly Thread _thread;

    // Under _wake.
    private bool _isStopping;

    // Under _recording.
    private bool _isDisposed;

    public CreditReader(StateKeeper keeper, LegacyText legacyText)
    {
        _keeper = keeper;
        _legacyText = legacyText;
        keeper.Changed += WakeIfNeeded;
        _thread = new Thread(Run) { Name = "credits", IsBackground = true };
        _thread.Start();
    }

    public void Dispose()
    {
        lock (_wake)
        {
            _isStopping = true;
            Monitor.Pulse(_wake);
        }

        _thread.Join(LongestWaitAtEnd);
        lock (_recording)
        {
            _isDisposed = true;
        }
    }

    private void WakeIfNeeded(JukeboxState state)
    {
        if (state.Plays.UnreadFile is null)
        {
            return;
        }

        lock (_wake)
        {
            Monitor.Pulse(_wake);
        }
    }

    private void Run()
    {
        while (WaitForFile() is { } file)
        {
            var credits = CreditTags.Read(file, _legacyText);
            lock (_recording)
            {
                if (_isDisposed)
                {
                    return;
                }

                _keeper.Record(0, transaction => transaction.Plays.NoteCredits(file, credits));
            }
        }
    }

    // Null when it is stopping, and none is left.
    private string? WaitForFile()
    {
        lock (_wake)
        {
            var file = _keeper.State.Plays.UnreadFile;
            while (file is null && !_isStopping)
            {
                Monitor.Wait(_wake);
                file = _keeper.State.Plays.UnreadFile;
            }

            return file;
        }
    }
}
