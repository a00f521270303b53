using System.Diagnostics;

namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>
/// Carries a stream over the loss of its connection. Servers begin each connection with their last few seconds, so the bytes that
/// came last are looked for in the new one, and reading goes on after them. If they are not there, a new part begins.
/// </summary>
internal sealed class ResumingStream(DirectStream first, Func<CancellationToken, Task<AudioBytes>> reopen, ReceivingLimits limits, TimeProvider time)
    : AudioBytes
{
    private const int TailBytes = 512;
    private const int MostBytesSearched = 2 << 20;

    private static readonly TimeSpan ShortestTimeBetweenConnections = TimeSpan.FromSeconds(1);

    private readonly byte[] _tail = new byte[TailBytes];
    private readonly byte[] _piece = new byte[16 << 10];
    private DirectStream _connection = first;
    private long _connectedAt = time.GetTimestamp();
    private long _newBytes;
    private ReadOnlyMemory<byte> _held;

    // A read into the piece that outlasted the search. To cancel it would end the connection.
    private Task<int>? _pendingRead;
    private volatile bool _isBetweenParts;
    private string? _loss;

    /// <summary>Why a connection was lost and replaced since the last call, if one was. Any thread may call it.</summary>
    public string? TakeLoss() => Interlocked.Exchange(ref _loss, null);

    public override bool TryBeginNextPart()
    {
        var wasBetweenParts = _isBetweenParts;
        _isBetweenParts = false;
        return wasBetweenParts;
    }

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        while (_held.IsEmpty && !_isBetweenParts)
        {
            var loss = "the server ended the stream";
            try
            {
                _held = _piece.AsMemory(0, await ReadPieceAsync(cancellationToken));
                if (!_held.IsEmpty || _connection.IsFile)
                {
                    break;
                }
            }
            catch (StreamException failure)
            {
                loss = failure.Message;
            }

            await ResumeAsync(loss, cancellationToken);
        }

        var count = _isBetweenParts ? 0 : Take(ref _held, buffer);
        Remember(buffer.Span[..count]);
        return count;
    }

    protected override void Dispose(bool disposing)
    {
        _connection.Dispose();
        base.Dispose(disposing);
    }

    private Task<int> ReadPieceAsync(CancellationToken cancel)
    {
        var read = _pendingRead ?? _connection.ReadAsync(_piece, cancel).AsTask();
        _pendingRead = null;
        return read;
    }

    private void Remember(ReadOnlySpan<byte> bytes)
    {
        var kept = Math.Min(bytes.Length, TailBytes);
        _tail.AsSpan(kept).CopyTo(_tail);
        bytes[^kept..].CopyTo(_tail.AsSpan(TailBytes - kept));
        _newBytes += bytes.Length;
    }

    private async Task ResumeAsync(string loss, CancellationToken cancel)
    {
        await _connection.DisposeAsync();
        if (_newBytes < TailBytes)
        {
            throw new StreamException(loss);
        }

        var lasted = time.GetElapsedTime(_connectedAt);
        if (lasted < ShortestTimeBetweenConnections)
        {
            await Task.Delay(ShortestTimeBetweenConnections - lasted, time, cancel);
        }

        _connection = await ReopenAsync(cancel) ?? throw new StreamException(loss);
        _connectedAt = time.GetTimestamp();
        _newBytes = 0;
        var isFound = await SkipToTailAsync(cancel);

        // A server that drops each connection early, and cannot be followed, must give way to the next URL.
        if (!isFound && lasted < Backoff.TimeThatCountsAsWorking)
        {
            throw new StreamException(loss);
        }

        _isBetweenParts = !isFound;
        Volatile.Write(ref _loss, loss);
    }

    private async Task<DirectStream?> ReopenAsync(CancellationToken cancel)
    {
        try
        {
            return await reopen(cancel) as DirectStream;
        }
        catch (StreamException)
        {
            return null;
        }
    }

    /// <summary>Leaves held what came after the tail, or all that came if the tail did not.</summary>
    private async Task<bool> SkipToTailAsync(CancellationToken cancel)
    {
        var seen = new MemoryStream();
        var started = Stopwatch.GetTimestamp();
        while (seen.Length < MostBytesSearched)
        {
            var timeLeft = limits.Search - Stopwatch.GetElapsedTime(started);
            if (timeLeft <= TimeSpan.Zero)
            {
                break;
            }

            var read = ReadPieceAsync(cancel);
            await ((Task)read).WaitAsync(timeLeft, cancel).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            if (!read.IsCompletedSuccessfully || await read == 0)
            {
                _pendingRead = read;
                break;
            }

            var from = Math.Max(0, (int)seen.Length - TailBytes);
            seen.Write(_piece, 0, await read);
            var fresh = seen.GetBuffer().AsMemory(from..(int)seen.Length);
            var place = fresh.Span.IndexOf(_tail);
            if (place >= 0)
            {
                _held = fresh[(place + TailBytes)..];
                return true;
            }
        }

        _held = seen.ToArray();
        return false;
    }
}
