namespace SnmpJukebox.Audio.Stages;

/// <summary>Stereo for the audio thread. No member waits.</summary>
internal interface ISampleSource
{
    /// <summary>Nothing more will be added to what can be taken.</summary>
    bool IsDecoded { get; }

    /// <summary>Everything has been taken.</summary>
    bool HasEnded { get; }

    /// <summary>Once it has ended: why that was early, or null.</summary>
    string? Failure { get; }

    /// <summary>The next samples, which hold until the next call. Empty if none are ready.</summary>
    Span<float> Take(int mostFrames, out int sampleRate);

    /// <summary>Lets go of whatever it holds, without waiting.</summary>
    void Abandon();
}
