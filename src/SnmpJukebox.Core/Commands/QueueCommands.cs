using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Commands;

/// <summary>The numbers are the MIB's.</summary>
public enum QueueAction
{
    None = 0,
    Clear = 1,
    ClearWaiting = 2,
    Shuffle = 3,
    ShuffleAlbums = 4,
}

/// <summary>Changes to the rows of a zone's queue.</summary>
public sealed class QueueCommands
{
    private readonly Draft _draft;

    internal QueueCommands(Draft draft) => _draft = draft;

    private PlayQueue Queue => _draft.Queue;

    public bool Has(uint index) => _draft.Find(index) is not null;

    public Refusal InsertAt(uint index, uint songId) =>
        !_draft.Actor.MayControl ? Refusal.NotAllowed
        : Queue.Find(index) is not null || index <= PlayingIndex() ? Refusal.PlaceNotFree
        : _draft.State.Catalogue.Find(songId) is null ? Refusal.UnknownId
        : Queue.Entries.Count >= PlayQueue.MostEntries ? Refusal.Full
        : _draft.Done($"queued song {songId} as entry {index}", Queue.Put(new QueueEntry(index, songId, _draft.Actor.Name)));

    public Refusal Replace(uint index, uint songId) => _draft.Find(index) switch
    {
        _ when !_draft.Actor.MayControl => Refusal.NotAllowed,
        null => Refusal.NoSuchEntry,
        var entry when entry.Identity == _draft.PlayingBefore?.Identity => Refusal.NotNow,
        _ when _draft.State.Catalogue.Find(songId) is null => Refusal.UnknownId,
        var entry => _draft.Done($"made entry {index} song {songId}", Queue.Put(new QueueEntry(entry.Index, songId, _draft.Actor.Name))),
    };

    /// <summary>It is no error if the entry is gone already.</summary>
    public Refusal Remove(uint index)
    {
        if (_draft.Find(index) is not { } entry)
        {
            return Refusal.None;
        }

        if (!_draft.Actor.MayControl && entry.Requester != _draft.Actor.Name)
        {
            return Refusal.NotAllowed;
        }

        if (entry == Queue.Playing)
        {
            _draft.EndPlaying(Ending.Skipped);
        }

        return _draft.Done($"removed entry {index}", Queue.Remove(entry.Index));
    }

    /// <param name="position">From 1, which plays it now. The song that it displaces starts again in its turn.</param>
    public Refusal Move(uint index, uint position)
    {
        if (!_draft.Actor.MayControl || _draft.Find(index) is not { } entry || Queue.Playing is not { } playing)
        {
            return _draft.Actor.MayControl ? Refusal.NoSuchEntry : Refusal.NotAllowed;
        }

        // Announcements stay in front.
        if (position == 0 || position > Queue.Entries.Count || entry.IsAnnouncement || Queue.Entries[(int)position - 1].IsAnnouncement)
        {
            return Refusal.NotNow;
        }

        if (!_draft.MayReorder(Queue.Entries.Count))
        {
            return Refusal.Full;
        }

        if ((entry == playing) != (position == 1))
        {
            _draft.Queue = Queue.Put(playing.RestartedAt(TimeSpan.Zero));
        }

        _draft.Zone = position == 1 ? _draft.Zone with { Transport = PlayState.Playing } : _draft.Zone;
        return _draft.Done($"moved entry {index} to position {position}", Queue.Move(Queue.Find(entry.Index)!, (int)position - 1));
    }

    public Refusal Do(QueueAction action)
    {
        if (!_draft.Actor.MayControl || action == QueueAction.None)
        {
            return _draft.Actor.MayControl ? Refusal.None : Refusal.NotAllowed;
        }

        if (!_draft.MayReorder(Queue.Entries.Count))
        {
            return Refusal.Full;
        }

        if (action == QueueAction.Clear)
        {
            _draft.EndPlaying(Ending.Skipped);
            return _draft.Done("cleared the queue", Queue.Arrange([]));
        }

        var catalogue = _draft.State.Catalogue;
        return _draft.Done(action == QueueAction.ClearWaiting ? "cleared the waiting songs" : "shuffled the queue", Queue.WithWaiting(waiting => action switch
        {
            QueueAction.Shuffle => waiting.Shuffle(),
            QueueAction.ShuffleAlbums => waiting.GroupBy(entry => catalogue.FindListed(entry.SongId)?.AlbumId is > 0 and var album ? album : -(long)entry.Index).Shuffle().SelectMany(album => album),
            _ => [],
        }));
    }

    // The playing entry may have been numbered anew by an earlier command.
    private uint? PlayingIndex() => Queue.Playing is { } first && first.Identity == _draft.PlayingBefore?.Identity ? first.Index : _draft.PlayingBefore?.Index;
}
