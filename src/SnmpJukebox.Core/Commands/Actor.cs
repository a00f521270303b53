namespace SnmpJukebox.Core.Commands;

/// <summary>Who gives a command.</summary>
/// <param name="Name">Owns the entries that it asks for, and is shown to everyone.</param>
/// <param name="Description">For the log, with where it is.</param>
/// <param name="MayControl">False for someone who may only ask for songs, vote, and withdraw their own.</param>
public sealed record Actor(string Name, string Description, bool MayControl)
{
    /// <summary>The jukebox itself, whose doings are not logged as changes.</summary>
    public static Actor Jukebox { get; } = new("", "", MayControl: true);

    /// <summary>The names of the zones to which it is confined. Null is all.</summary>
    internal IReadOnlyList<string>? Zones { get; init; }

    /// <summary>False for someone who may only look, and perhaps announce.</summary>
    internal bool MayRequest { get; init; } = true;

    /// <summary>Whoever may control may announce without this.</summary>
    internal bool MayAnnounce { get; init; }

    /// <summary>How many songs it may have waiting in a zone, unless it may control. Null is any number.</summary>
    internal int? RequestLimit { get; init; }

    internal bool MayUse(string zone) => Zones?.Contains(zone) != false;
}
