namespace SnmpJukebox.Audio.Outputs;

/// <summary>The null output until the card first opens, and that card from then on.</summary>
internal sealed class AwaitedCard : ICardOutput
{
    private static readonly TimeSpan RetryInterval = TimeSpan.FromSeconds(1);

    private readonly DeviceOutput _card;
    private readonly NullOutput _standIn;
    private readonly TaskCompletionSource _stop = new();
    private readonly Thread _watcher;
    private volatile string? _absence;

    /// <param name="absence">Why the card has just failed to open.</param>
    public AwaitedCard(DeviceOutput card, int sampleRate, string absence)
    {
        _card = card;
        _standIn = new NullOutput(sampleRate);
        _absence = absence;

        // A try may take seconds, for which the queue must not stand still.
        _watcher = new Thread(Watch) { Name = "card watcher", IsBackground = true };
        _watcher.Start();
    }

    /// <summary>A clause on why the card does not open. Once it is null, it stays so, and all later samples go to the card.</summary>
    public string? Absence => _absence;

    public PlaybackNode? Hardware => _card.Hardware;

    private IAudioOutput Current => _absence is null ? _card : _standIn;

    public void Open() => Current.Open();

    public bool Write(ReadOnlySpan<short> stereo)
    {
        // The card may have come since the player opened this output.
        var output = Current;
        output.Open();
        return output.Write(stereo);
    }

    public void Rest() => Current.Rest();

    public void Sleep() => Current.Sleep();

    public void Dispose()
    {
        _stop.TrySetResult();
        _watcher.Join(RetryInterval);
        _standIn.Dispose();
        if (_absence is null)
        {
            _card.Dispose();
        }
    }

    private void Watch()
    {
        while (_absence is not null && !_stop.Task.Wait(RetryInterval))
        {
            try
            {
                // It is closed again, since a player that sleeps would never let go of it.
                _card.Open();
                _card.Sleep();
                _absence = null;
            }
            catch (OutputException exception)
            {
                _absence = exception.Message;
            }
        }
    }
}
