using System.Globalization;
using System.Net;

namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>The body of a successful response. A read that gets nothing for a while fails.</summary>
internal sealed class Answer : AsyncForwardStream
{
    private readonly HttpResponseMessage _response;
    private readonly ReceivingLimits _limits;
    private readonly CancellationTokenRegistration _closing;
    private Stream? _body;

    public Answer(Hop hop, HttpResponseMessage response, ReceivingLimits limits, CancellationToken lifetime)
    {
        Hop = hop;
        IsPartial = response.StatusCode == HttpStatusCode.PartialContent;
        HasLength = response.Content.Headers.NonValidated.Contains("Content-Length");
        if (response.Headers.NonValidated.TryGetValues("icy-metaint", out var values)
            && int.TryParse(values.First(), CultureInfo.InvariantCulture, out var interval))
        {
            MetadataInterval = interval;
        }

        _response = response;
        _limits = limits;
        _closing = lifetime.Register(response.Dispose);
    }

    /// <summary>Where it came from, after redirects.</summary>
    public Hop Hop { get; }

    public bool IsPartial { get; }

    public bool HasLength { get; }

    /// <summary>The bytes of audio between blocks of ICY metadata, if above zero.</summary>
    public int MetadataInterval { get; }

    public override async ValueTask<int> ReadAsync(Memory<byte> buffer, CancellationToken cancellationToken = default)
    {
        try
        {
            _body ??= await _response.Content.ReadAsStreamAsync(cancellationToken);
            return await Deadline.RunAsync(
                _limits.Silence, "the server sends nothing", soon => _body.ReadAsync(buffer, soon).AsTask(), cancellationToken);
        }
        catch (Exception failure) when (failure is not (OperationCanceledException or StreamException))
        {
            throw new StreamException("the connection was lost");
        }
    }

    /// <param name="what">Such as "a segment".</param>
    public Task<byte[]> ReadAllAsync(int mostBytes, string what, CancellationToken cancel) =>
        Deadline.RunAsync(_limits.Download, $"{what} takes too long to arrive", soon => CollectAsync(mostBytes, what, soon), cancel);

    protected override void Dispose(bool disposing)
    {
        _closing.Unregister();
        _response.Dispose();
        base.Dispose(disposing);
    }

    private async Task<byte[]> CollectAsync(int mostBytes, string what, CancellationToken cancel)
    {
        using var all = new MemoryStream();
        var piece = new byte[32 << 10];
        while (all.Length <= mostBytes)
        {
            var count = await ReadAsync(piece, cancel);
            if (count == 0)
            {
                return all.ToArray();
            }

            all.Write(piece, 0, count);
        }

        throw new StreamException($"{what} is larger than {mostBytes >> 20} MiB");
    }
}
