namespace SnmpJukebox.Settings;

/// <summary>The command line of `serve`, as typed.</summary>
internal sealed record ServeFlags
{
    public string[] Music { get; init; } = [];

    public string? State { get; init; }

    public string[] Listen { get; init; } = [];

    public string? Output { get; init; }

    public string? ReadCommunity { get; init; }

    public string? WriteCommunity { get; init; }

    public string? Http { get; init; }
}
