namespace SnmpJukebox.Audio.Decoders.Adpcm;

/// <summary>The size of G.721's steps, as a logarithm: a mix of one that adapts fast, for speech, and a slow one, for tones.</summary>
internal sealed class G721Scale
{
    private const int LeastFactor = 544;
    private const int MostFactor = 5120;
    private const int FullSpeed = 256;

    private int _fast = LeastFactor;
    private int _slow = LeastFactor << 6;
    private int _speed;
    private int _shortMean;
    private int _longMean;

    /// <summary>The blocks LIMA and MIX.</summary>
    public int Factor
    {
        get
        {
            var shareOfFast = Math.Min(_speed, FullSpeed) >> 2;
            return (_slow >> 6) + ((_fast - (_slow >> 6)) * shareOfFast / 64);
        }
    }

    /// <summary>The block TRANS.</summary>
    public int TransitionThreshold
    {
        get
        {
            var exponent = _slow >> 15;
            var step = exponent > 9 ? 31 << 10 : (32 + ((_slow >> 10) & 31)) << exponent;
            return (step + (step >> 1)) >> 1;
        }
    }

    // By a code's magnitude: the Recommendation's W and F.
    private static ReadOnlySpan<short> Multipliers => [-12, 18, 41, 64, 112, 198, 355, 1122];

    private static ReadOnlySpan<byte> Activities => [0, 0, 0, 1, 1, 1, 3, 7];

    public void Adapt(int magnitude, bool hearsTone, bool isTransition)
    {
        var factor = Factor;
        _fast = Math.Clamp(factor + (((Multipliers[magnitude] << 5) - factor) >> 5), LeastFactor, MostFactor);
        _slow += _fast + (-_slow >> 6);

        _shortMean += ((Activities[magnitude] << 9) - _shortMean) >> 5;
        _longMean += ((Activities[magnitude] << 11) - _longMean) >> 7;
        if (isTransition)
        {
            _speed = FullSpeed;
            return;
        }

        var isSteady = Math.Abs((_shortMean << 2) - _longMean) < _longMean >> 3;
        var isIdle = factor < 1536;
        var goal = isSteady && !isIdle && !hearsTone ? 0 : 2 * FullSpeed;
        _speed += (goal - _speed) >> 4;
    }
}
