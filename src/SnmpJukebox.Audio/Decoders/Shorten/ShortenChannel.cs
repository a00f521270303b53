namespace SnmpJukebox.Audio.Decoders.Shorten;

/// <summary>One channel's predictor: its latest samples and the means of its latest blocks.</summary>
internal sealed class ShortenChannel(ShortenHeader header)
{
    private const int LpcFractionBits = 5;

    private readonly int _historyLength = Math.Max(3, header.HighestOrder);
    private readonly long[] _means = [.. Enumerable.Repeat((long)header.Zero, header.MeanCount)];

    // The history, and after it the latest block. Samples are kept unshifted.
    private int[] _samples = new int[Math.Max(3, header.HighestOrder) + header.BlockSize];
    private int _blockSize;

    /// <summary>Decodes the block that an audio command announces.</summary>
    public ReadOnlySpan<int> Decode(ShortenCommand command, RiceReader reader, int blockSize, int shift)
    {
        _samples.AsSpan(_blockSize, _historyLength).CopyTo(_samples);
        _blockSize = blockSize;
        if (_samples.Length < _historyLength + blockSize)
        {
            Array.Resize(ref _samples, _historyLength + blockSize);
        }

        var block = _samples.AsSpan(_historyLength, blockSize);
        if (command == ShortenCommand.Zero)
        {
            block.Clear();
        }
        else if (command == ShortenCommand.Lpc)
        {
            DecodeLpc(reader, reader.ReadAtMost(3, 31), Offset(shift));
        }
        else
        {
            DecodeDifferences(command, reader, reader.ReadAtMost(3, 31), Offset(shift));
        }

        RememberMean(block, shift);
        return block;
    }

    private void DecodeDifferences(ShortenCommand command, RiceReader reader, int residualBits, int offset)
    {
        var x = _samples;
        for (var i = _historyLength; i < _historyLength + _blockSize; i++)
        {
            x[i] = reader.ReadSigned(residualBits) + command switch
            {
                ShortenCommand.Diff0 => offset,
                ShortenCommand.Diff1 => x[i - 1],
                ShortenCommand.Diff2 => (2 * x[i - 1]) - x[i - 2],
                _ => (3 * (x[i - 1] - x[i - 2])) + x[i - 3],
            };
        }
    }

    private void DecodeLpc(RiceReader reader, int residualBits, int offset)
    {
        Span<int> weights = stackalloc int[reader.ReadAtMost(2, _historyLength)];
        foreach (ref var weight in weights)
        {
            weight = reader.ReadSigned(LpcFractionBits);
        }

        for (var i = _historyLength; i < _historyLength + _blockSize; i++)
        {
            long sum = header.Version >= 2 ? 1 << LpcFractionBits : 0;
            for (var age = 0; age < weights.Length; age++)
            {
                sum += (long)weights[age] * (_samples[i - 1 - age] - offset);
            }

            _samples[i] = reader.ReadSigned(residualBits) + (int)(sum >> LpcFractionBits) + offset;
        }
    }

    // Here and below, the format needs divisions that truncate toward zero.
    private int Offset(int shift)
    {
        if (_means.Length == 0)
        {
            return header.Zero;
        }

        long sum = 0;
        foreach (var mean in _means)
        {
            sum += mean;
        }

        return (int)(header.Version >= 2 ? ((sum + (_means.Length / 2)) / _means.Length) >> shift : sum / _means.Length);
    }

    private void RememberMean(ReadOnlySpan<int> block, int shift)
    {
        if (_means.Length == 0)
        {
            return;
        }

        long sum = 0;
        foreach (var sample in block)
        {
            sum += sample;
        }

        _means.AsSpan(1).CopyTo(_means);
        _means[^1] = header.Version >= 2 ? ((sum + (block.Length / 2)) / block.Length) << shift : sum / block.Length;
    }
}
