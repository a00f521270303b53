using SnmpJukebox.Audio.Stages;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Playback;

/// <summary>The rules of the jukebox, applied to a copy of one zone.</summary>
public sealed class ZoneCommands
{
    private readonly Catalogue _catalogue;
    private readonly Actor _actor;
    private readonly List<string> _changes;

    // The commands of one request count as simultaneous, so "playing" is what played before it.
    private readonly QueueEntry? _playing;

    internal ZoneCommands(ZoneState zone, Catalogue catalogue, Actor actor, List<string> changes) =>
        (Zone, _catalogue, _actor, _changes, _playing) = (zone, catalogue, actor, changes, zone.Queue.Playing);

    /// <summary>With the commands so far.</summary>
    public ZoneState Zone { get; private set; }

    private PlayQueue Queue => Zone.Queue;

    public void SetTone(Tone tone)
    {
        Zone = Zone with { Tone = tone };
        _changes.Add($"set volume {tone.Volume}, bass {tone.Bass}, treble {tone.Treble}, balance {tone.Balance}");
    }

    public Refusal Enqueue(uint songId) =>
        CheckRoomFor(songId) is not Refusal.None and var refusal ? refusal : Accept(Queue.Append(songId, _actor.Name), $"queued song {songId}");

    public Refusal InsertAt(uint index, uint songId) =>
        !_actor.MayControl ? Refusal.NotAllowed
        : Queue.Find(index) is not null || index <= PlayingIndex() ? Refusal.PlaceNotFree
        : CheckRoomFor(songId) is not Refusal.None and var refusal ? refusal
        : Accept(Queue.Put(new QueueEntry(index, songId, _actor.Name)), $"queued song {songId} as entry {index}");

    public Refusal Replace(uint index, uint songId) => Queue.Find(index) switch
    {
        _ when !_actor.MayControl => Refusal.NotAllowed,
        null => Refusal.NoSuchEntry,
        var entry when entry.Ticket == _playing?.Ticket => Refusal.EntryIsPlaying,
        _ when _catalogue.Find(songId) is null => Refusal.UnknownSong,
        _ => Accept(Queue.Put(new QueueEntry(index, songId, _actor.Name)), $"made entry {index} song {songId}"),
    };

    /// <summary>It is no error if the entry is gone already.</summary>
    public Refusal Remove(uint index) => Queue.Find(index) switch
    {
        null => Refusal.None,
        var entry when !_actor.MayControl && entry.Requester != _actor.Name => Refusal.NotAllowed,
        _ => Accept(Queue.Remove(index), $"removed entry {index}"),
    };

    internal void Finish(long ticket)
    {
        if (Queue.Entries.FirstOrDefault(entry => entry.Ticket == ticket) is { } entry)
        {
            Remove(entry.Index);
        }
    }

    internal void Bookmark(long ticket, TimeSpan position)
    {
        if (Queue.Playing is { } entry && entry.Ticket == ticket && entry.Position != position)
        {
            Accept(Queue.Put(entry with { Position = position }), "moved on");
        }
    }

    // The playing entry may have been numbered anew by an earlier command.
    private uint? PlayingIndex() => Queue.Playing is { } first && first.Ticket == _playing?.Ticket ? first.Index : _playing?.Index;

    private Refusal CheckRoomFor(uint songId) =>
        _catalogue.Find(songId) is null ? Refusal.UnknownSong
        : Queue.Entries.Count >= PlayQueue.MostEntries ? Refusal.QueueFull
        : Refusal.None;

    private Refusal Accept(PlayQueue queue, string change)
    {
        _changes.Add(change);
        Zone = queue == Queue ? Zone : Zone with { Queue = queue };
        return Refusal.None;
    }
}
