using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Plays;

namespace SnmpJukebox.Core.Commands;

/// <summary>
/// Writes the songs of the draft's zone into the play log. It goes by what the player has sounded and by how the queue has changed,
/// so no command has to remember it.
/// </summary>
/// <param name="before">The zone as it was before the transaction.</param>
internal sealed class PlayBooks(Draft draft, ZoneState before)
{
    // By the identity of the entry.
    private readonly Dictionary<long, (PlayEnding Ending, string Reason)> _endings = [];
    private bool _hasStarted;
    private bool _isTidied;

    public RecentPlays Plays => draft.State.Plays;

    private ZoneState Zone => draft.Zone;

    /// <summary>The player has begun a cue.</summary>
    public void NoteStart(long ticket) => draft.KeepBooks(() =>
    {
        if (FindEntry(ticket) is { } entry)
        {
            Put(NotBeforeNow(PlayOf(entry)));
            _hasStarted = true;
        }
    });

    /// <summary>The player has ended a cue at that position. Call it before the entry leaves the queue.</summary>
    public void NoteEnd(Cue cue, TimeSpan position, string? failure) => draft.KeepBooks(() =>
    {
        if (FindEntry(cue.Id) is not { } entry)
        {
            return;
        }

        // A cue ends as its crossfade begins, and the rest of it is heard beneath the next.
        var left = cue.Duration - position;
        var isFading = failure is null && !entry.IsAnnouncement && left > TimeSpan.Zero
            && left.TotalMilliseconds <= Zone.Modes.CrossfadeMilliseconds;
        Count(entry, isFading ? cue.Duration : position);
        _endings[entry.Identity] = (failure is null ? PlayEnding.Played : PlayEnding.Failed, failure ?? "");
    });

    /// <summary>The entry has gone into the history. With repeat it may well be in the queue again, as another play.</summary>
    public void NoteRemembered(QueueEntry entry) => _endings.TryAdd(entry.Identity, (PlayEnding.Skipped, ""));

    public void NoteCredits(string file, Credits credits) => draft.KeepBooks(() => Change(plays => plays.WithCredits(file, credits)));

    /// <summary>After the last command.</summary>
    public void Settle()
    {
        // A bookmark changes the entry too, so what is counted is stored with the position from which a restart goes on.
        var isWorthCounting = _hasStarted
            || !ReferenceEquals(before.Queue.Playing, Zone.Queue.Playing)
            || before.Transport != Zone.Transport
            || IsAudible(before) != IsAudible(Zone);
        if (isWorthCounting && before.Queue.Playing is { } playing && draft.Progress is { } progress && progress.CueId == playing.Ticket)
        {
            Count(playing, progress.Position);
        }

        if (before.Queue == Zone.Queue)
        {
            return;
        }

        foreach (var play in Plays.Unfinished.Values.Where(play => play.Key.Kind == PlayKind.Song && play.Key.Zone == Zone.Name))
        {
            Put(Followed(play));
        }
    }

    public void Put(Play play)
    {
        if (play != Plays.Find(play.Key))
        {
            Change(plays => plays.Put(play));
        }
    }

    public bool IsAudible(ZoneState zone) =>
        !draft.Surroundings.IsStandIn && !zone.Modes.IsMuted && zone.Tone.Volume > 0 && zone.Setup.MaxVolume > 0;

    // What earlier transactions have left is tidied first, so one that ends thousands of plays loses none on a sound disk.
    private void Change(Func<RecentPlays, RecentPlays> change)
    {
        var plays = Plays;
        if (!_isTidied)
        {
            plays = draft.Surroundings.ArePlaysStored ? plays.WithoutStored() : plays.WithoutExcess();
            _isTidied = true;
        }

        draft.State = draft.State with { Plays = change(plays) };
    }

    private QueueEntry? FindEntry(long ticket) => Zone.Queue.Entries.FirstOrDefault(entry => entry.Ticket == ticket);

    private PlayKey KeyOf(QueueEntry entry) => new(Zone.Name, PlayKind.Song, entry.Identity);

    private void Count(QueueEntry entry, TimeSpan position)
    {
        var play = PlayOf(entry);
        if (IsAudible(before))
        {
            play = play.HeardTo(position);
        }
        else if (position > play.CountedTo)
        {
            play = play with { CountedTo = position };
        }

        Put(NotBeforeNow(play));
    }

    // One that has not been heard yet begins now at the earliest.
    private Play NotBeforeNow(Play play) => play.HasRow ? play : play with { Began = draft.Now };

    private Play PlayOf(QueueEntry entry)
    {
        if (Plays.Find(KeyOf(entry)) is { } known)
        {
            return known;
        }

        var song = draft.State.Catalogue.Find(entry.SongId);
        return new Play(Plays.NextId, KeyOf(entry), draft.Now, song?.Tags.Title.Value ?? $"song {entry.SongId}", entry.Requester)
        {
            Artist = song?.Tags.Artist.Value ?? "",
            Album = song?.Tags.Album.Value ?? "",
            Source = entry.Index,
            Ticket = entry.Ticket,
            CountedTo = entry.Position,
            Credits = Credits.KnownOf(song),
            UnreadFile = Credits.FileOf(song),
        };
    }

    // The play, after what the commands have done to its entry.
    private Play Followed(Play play)
    {
        var isRemembered = _endings.TryGetValue(play.Key.Subject, out var end);
        if (isRemembered && end.Ending != PlayEnding.Skipped)
        {
            return play with { Ending = end.Ending, Reason = end.Reason };
        }

        var entry = isRemembered ? null : Zone.Queue.Entries.FirstOrDefault(entry => entry.Identity == play.Key.Subject);
        if (entry?.Ticket == play.Ticket)
        {
            return play with { Source = entry.Index };
        }

        if (entry is not null && HasBeenSought(entry))
        {
            return play with { Source = entry.Index, Ticket = entry.Ticket, CountedTo = entry.Position };
        }

        return play with { Ending = Zone.Transport == PlayState.Stopped ? PlayEnding.Stopped : PlayEnding.Skipped };
    }

    // A stop, a move and a skip back restart an entry too, but then it is not the one that plays.
    private bool HasBeenSought(QueueEntry restarted)
    {
        if (restarted.IsAnnouncement)
        {
            return true;
        }

        var firstSong = Zone.Queue.Entries.First(entry => !entry.IsAnnouncement);
        return firstSong.Identity == restarted.Identity && Zone.Transport != PlayState.Stopped;
    }
}
