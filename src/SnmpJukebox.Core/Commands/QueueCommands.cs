using SnmpJukebox.Core.Library;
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

    public Refusal InsertAt(uint index, uint songId) => _draft.Run(Operation.ArrangeQueue, () =>
    {
        if (Queue.Find(index) is not null || index <= PlayingIndex())
        {
            return Refusal.PlaceNotFree;
        }

        if (!_draft.State.Catalogue.Contains(songId))
        {
            return Refusal.UnknownId;
        }

        if (Queue.IsFull)
        {
            return Refusal.Full;
        }

        _draft.Queue = Queue.Put(new QueueEntry(index, songId, _draft.Actor.Name));
        return _draft.Done($"queued song {songId} as entry {index}");
    });

    public Refusal Replace(uint index, uint songId) => _draft.Run(Operation.ArrangeQueue, () =>
    {
        if (_draft.Find(index) is not { } entry)
        {
            return Refusal.NoSuchEntry;
        }

        if (entry.Identity == _draft.PlayingBefore?.Identity)
        {
            return Refusal.NotNow;
        }

        if (!_draft.State.Catalogue.Contains(songId))
        {
            return Refusal.UnknownId;
        }

        _draft.Queue = Queue.Put(new QueueEntry(entry.Index, songId, _draft.Actor.Name));
        return _draft.Done($"made entry {index} song {songId}");
    });

    /// <summary>It is no error if the entry is gone already.</summary>
    public Refusal Remove(uint index)
    {
        if (_draft.Find(index) is not { } entry)
        {
            return Refusal.None;
        }

        return _draft.Run(Operation.RemoveEntry, owner: entry.Requester, command: () =>
        {
            if (entry == Queue.Playing)
            {
                _draft.SkipPlaying();
            }

            _draft.Queue = Queue.Remove(entry.Index);
            return _draft.Done($"removed entry {index}");
        });
    }

    /// <param name="position">From 1, which plays it now. The song that it displaces starts again in its turn.</param>
    public Refusal Move(uint index, uint position) => _draft.Run(Operation.ArrangeQueue, () =>
    {
        if (_draft.Find(index) is not { } entry || Queue.Playing is not { } playing)
        {
            return Refusal.NoSuchEntry;
        }

        // Interruptions stay in front.
        if (!Queue.HasPosition(position) || entry.IsAnnouncement || Queue.Entries[(int)position - 1].IsAnnouncement)
        {
            return Refusal.NotNow;
        }

        if (!_draft.MayReorder(Queue.Entries.Count))
        {
            return Refusal.Full;
        }

        var isToFront = position == 1;
        var displacesPlaying = (entry == playing) != isToFront;
        if (displacesPlaying)
        {
            _draft.Queue = Queue.Put(playing.RestartedAt(TimeSpan.Zero));
        }

        if (isToFront)
        {
            _draft.Zone = _draft.Zone with { Transport = PlayState.Playing };
        }

        _draft.Queue = Queue.Move(Queue.Find(entry.Index)!, (int)position - 1);
        return _draft.Done($"moved entry {index} to position {position}");
    });

    public Refusal Do(QueueAction action) => _draft.Run(Operation.ArrangeQueue, () =>
    {
        if (action == QueueAction.None)
        {
            return Refusal.None;
        }

        if (!_draft.MayReorder(Queue.Entries.Count))
        {
            return Refusal.Full;
        }

        return action switch
        {
            QueueAction.Clear => Clear(),
            QueueAction.Shuffle => ArrangeWaiting("shuffled the queue", waiting => waiting.Shuffle()),
            QueueAction.ShuffleAlbums => ArrangeWaiting("shuffled the queue", ShuffleAlbums),
            _ => ArrangeWaiting("cleared the waiting songs", _ => []),
        };
    });

    /// <summary>Puts the songs in: all of them, or none.</summary>
    /// <param name="position">As for <see cref="Move"/>. One beyond the end is the end.</param>
    internal Refusal InsertAll(uint position, IEnumerable<Song> songs) => _draft.Run(Operation.ArrangeQueue, () =>
    {
        var added = songs.Take(PlayQueue.MostEntries + 1).Select(song => new QueueEntry(0, song.Id, _draft.Actor.Name)).ToList();
        if (added.Count == 0)
        {
            return Refusal.UnknownId;
        }

        var total = Queue.Entries.Count + added.Count;
        if (total > PlayQueue.MostEntries || !_draft.MayReorder(total))
        {
            return Refusal.Full;
        }

        // Interruptions stay in front.
        var place = (int)Math.Clamp(position - 1L, 0, Queue.Entries.Count);
        if (Queue.Entries.ElementAtOrDefault(place) is { IsAnnouncement: true })
        {
            return Refusal.NotNow;
        }

        if (place == 0 && Queue.Playing is { } displaced)
        {
            _draft.Queue = Queue.Put(displaced.RestartedAt(TimeSpan.Zero));
            _draft.Zone = _draft.Zone with { Transport = PlayState.Playing };
        }

        _draft.Queue = Queue.Arrange([.. Queue.Entries.Take(place), .. added, .. Queue.Entries.Skip(place)]);
        var what = added is [var only] ? $"song {only.SongId}" : $"{added.Count} songs";
        return _draft.Done($"queued {what} at position {place + 1}");
    });

    private Refusal Clear()
    {
        _draft.SkipPlaying();
        _draft.Queue = Queue.Arrange([]);
        return _draft.Done("cleared the queue");
    }

    private Refusal ArrangeWaiting(string change, Func<IEnumerable<QueueEntry>, IEnumerable<QueueEntry>> arrange)
    {
        _draft.Queue = Queue.WithWaiting(arrange);
        return _draft.Done(change);
    }

    private IEnumerable<QueueEntry> ShuffleAlbums(IEnumerable<QueueEntry> waiting) => waiting
        .GroupBy(AlbumKeyOf)
        .Shuffle()
        .SelectMany(album => album);

    // A song on no album is an album of its own.
    private long AlbumKeyOf(QueueEntry entry)
    {
        var albumId = _draft.State.Catalogue.AlbumIdOf(entry.SongId);
        return albumId > 0 ? albumId : -(long)entry.Index;
    }

    // The playing entry may have been numbered anew by an earlier command.
    private uint? PlayingIndex()
    {
        var before = _draft.PlayingBefore;
        return Queue.Playing is { } first && first.Identity == before?.Identity ? first.Index : before?.Index;
    }
}
