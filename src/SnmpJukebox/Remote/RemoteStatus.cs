using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote;

/// <summary>One look at a zone. What the agent cannot tell is null.</summary>
internal sealed record RemoteStatus(string State, RemoteSong? Song, long QueueLength, IReadOnlyDictionary<Oid, SnmpValue> Values)
{
    private static readonly Oid[] Asked =
    [
        Au.Volume, Au.Bass, Au.Treble, Au.Balance, Jb.PlayState, Jb.Position, Jb.Duration, Jb.CurrentSongId, Jb.CurrentTitle, Jb.CurrentArtist, Jb.CurrentAlbum,
        Jb.QueueLength, Jb.Mute, Jb.Repeat, Jb.Health, Jb.HealthText, Jb.LevelLeft, Jb.LevelRight, Jb.SilenceSeconds, Jb.Underruns, Jb.SongCount, Jb.ScanState,
    ];

    public TimeSpan? Position => Song is not null && this[Jb.Position] is { } milliseconds ? TimeSpan.FromMilliseconds(milliseconds) : null;

    public string? Health => Name(Jb.Health, MibValues.Healths);

    public string? HealthText => Health is null ? null : Values[Jb.HealthText].Text;

    public string? Repeat => Name(Jb.Repeat, MibValues.Repeats);

    public bool? IsMuted => this[Jb.Mute] is { } truth ? truth == 1 : null;

    public Listing.Cell[] Tone => [new("bass", this[Au.Bass]), new("treble", this[Au.Treble]), new("balance", this[Au.Balance])];

    public Listing.Cell[] Cells =>
    [
        new("state", State), new("id", Song?.Id), new("title", Song?.Title), new("artist", Song?.Artist), new("album", Song?.Album),
        new("position", Position?.TotalSeconds) { Shown = Position is { } position ? Clock.Of(position) : null }, Listing.Length(Song?.Seconds),
        new("queue", QueueLength), new("volume", this[Au.Volume]), .. Tone, new("mute", IsMuted), new("repeat", Repeat), new("library", this[Jb.SongCount]),
        new("scanning", this[Jb.ScanState] is { } scan ? scan == 2 : null), new("health", Health), new("problem", Health == "ok" ? null : HealthText),
    ];

    public long? this[Oid name] => Values[name].IsException ? null : Values[name].Number;

    public static RemoteStatus Of(RemoteAgent agent)
    {
        var values = agent.Get(Asked);
        if (values[Jb.PlayState].IsException)
        {
            var library = new RemoteLibrary(agent);
            uint[] queue = [.. new RemoteQueue(agent).Entries.Select(entry => entry.SongId)];
            return new(queue is [] ? "idle" : "playing", library.Songs(queue.Take(1)).FirstOrDefault(), queue.Length, values);
        }

        var song = new RemoteSong((uint)values[Jb.CurrentSongId].Number, values[Jb.CurrentTitle].Text, values[Jb.CurrentArtist].Text, values[Jb.CurrentAlbum].Text, (values[Jb.Duration].Number + 500) / 1000);
        return new(MibValues.PlayStates.NameOf(values[Jb.PlayState]), song.Id == 0 ? null : song, values[Jb.QueueLength].Number, values);
    }

    private string? Name(Oid name, string[] names) => Values[name].IsException ? null : names.NameOf(Values[name]);
}
