namespace SnmpJukebox.Audio.Outputs;

internal sealed class NullOutput(int sampleRate) : IAudioOutput
{
    private readonly Pacer _pacer = new(sampleRate);

    public void Open()
    {
    }

    public bool Write(ReadOnlySpan<short> stereo) => _pacer.Advance(stereo.Length);

    public void Rest() => _pacer.Rest();

    public void Dispose()
    {
    }
}
