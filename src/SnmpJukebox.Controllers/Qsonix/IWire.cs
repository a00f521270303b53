using SnmpJukebox.Core.Commands;

namespace SnmpJukebox.Controllers.Qsonix;

/// <summary>The way to one panel: a connection or a serial port.</summary>
internal interface IWire
{
    Actor Actor { get; }

    /// <summary>False once a reload has shut the peer out.</summary>
    bool IsAdmitted { get; }

    /// <summary>False for a serial port, on which a bad line is only noise.</summary>
    bool CanHangUp { get; }

    /// <summary>How long a kibibyte may take to leave before the panel counts as not reading.</summary>
    TimeSpan LongestWrite { get; }

    /// <summary>0 at the end.</summary>
    Task<int> ReadAsync(Memory<byte> buffer, CancellationToken cancel);

    Task WriteAsync(ReadOnlyMemory<byte> bytes, CancellationToken cancel);
}
