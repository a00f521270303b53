using System.Net;

namespace SnmpJukebox.Controllers.Common;

internal enum ControllerProtocol
{
    Qsonix,
    Bemix,
    Acoustics,
}

internal enum ControllerAccess
{
    Read,
    Request,
    Write,
}

/// <summary>Where a controller listens.</summary>
internal abstract record ControllerAddress;

internal sealed record TcpAddress(IPEndPoint EndPoint) : ControllerAddress
{
    public override string ToString() => $"tcp:{EndPoint}";
}

internal sealed record SerialAddress(string Device, int Baud) : ControllerAddress
{
    public override string ToString() => $"serial:{Device}:{Baud}";
}

/// <summary>One [[controller]] of the settings.</summary>
internal sealed record ControllerSetup(ControllerProtocol Protocol, ControllerAddress Listen)
{
    public ControllerAccess Access { get; init; }

    /// <summary>Null is loopback alone.</summary>
    public IReadOnlyList<IPNetwork>? From { get; init; }

    /// <summary>Their names, in the order in which they are numbered. Null is all.</summary>
    public IReadOnlyList<string>? Zones { get; init; }

    /// <summary>How many songs one peer below write may have waiting in a zone. Null is any number.</summary>
    public int? RequestLimit { get; init; }

    /// <summary>As the settings spell it.</summary>
    public string ProtocolName => Protocol.ToString().ToLowerInvariant();
}
