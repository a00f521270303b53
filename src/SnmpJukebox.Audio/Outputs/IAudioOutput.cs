namespace SnmpJukebox.Audio.Outputs;

/// <summary>Where 16-bit stereo goes. One thread uses it, and it paces that thread. Faults are thrown as <see cref="OutputException"/>.</summary>
public interface IAudioOutput : IDisposable
{
    /// <summary>Makes it ready for samples, if it is not. Called again after a fault.</summary>
    void Open();

    /// <summary>Returns when the output is ready for more: false if it had run dry before these samples came.</summary>
    bool Write(ReadOnlySpan<short> stereo);

    /// <summary>No more samples are coming for now.</summary>
    void Rest();

    /// <summary>It has rested for a while, and may let go of what costs power.</summary>
    void Sleep()
    {
    }
}
