using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Plays;

namespace SnmpJukebox.Core.Storage;

/// <summary>Writes the play log. Of its rows it loads only the unfinished.</summary>
internal sealed class PlayStore(Database database)
{
    // REPLACE would count the row again.
    private const string PutRow = """
        INSERT INTO play VALUES (?1, ?2, ?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14)
        ON CONFLICT (id) DO UPDATE
        SET (zone, kind, title, artist, album, composer, isrc, heard, requester, ending, reason, source, began)
            = (?3, ?4, ?5, ?6, ?7, ?8, ?9, ?10, ?11, ?12, ?13, ?14, ?2)
        """;

    private volatile uint _count;

    /// <summary>The rows, as of the last write. It never waits.</summary>
    public uint Count => _count;

    /// <summary>A song that plays unheard changes the plays, and no row.</summary>
    public static bool HaveRowsChanged(RecentPlays saved, RecentPlays plays) => plays.LastId < saved.LastId || Changed(saved, plays).Any();

    /// <summary>Joins each unfinished row to its entry or announcement in that state. One whose zone has gone ends as stopped.</summary>
    public RecentPlays Load(JukeboxState state)
    {
        var lastId = database.Query("SELECT ifnull(max(id), 0) FROM play", row => row.UInt32(0))[0];
        var plays = RecentPlays.Empty with { LastId = lastId };
        List<Play> orphans = [];
        foreach (var stored in database.Query("SELECT * FROM play WHERE ending = 0 ORDER BY id", Read))
        {
            if (Resume(stored, state) is { } resumed && plays.Find(resumed.Key) is null)
            {
                plays = plays.Put(resumed);
            }
            else
            {
                orphans.Add(stored with { Ending = PlayEnding.Stopped });
            }
        }

        if (orphans.Count > 0)
        {
            database.Write(() => orphans.ForEach(Put));
        }

        ReadCount();
        return plays;
    }

    /// <summary>Writes what differs, inside the caller's transaction. A row that has only left memory stays.</summary>
    public void Save(RecentPlays saved, RecentPlays plays)
    {
        if (ReferenceEquals(saved, plays))
        {
            return;
        }

        // A transaction that was stored is being taken back.
        if (plays.LastId < saved.LastId)
        {
            database.Execute("DELETE FROM play WHERE id > ?1", plays.LastId);
        }

        foreach (var play in Changed(saved, plays))
        {
            Put(play);
        }

        ReadCount();
    }

    /// <summary>When the oldest row that has ended began.</summary>
    public DateTime? FindOldest() => database
        .Query("SELECT began FROM play WHERE ending != 0 ORDER BY began LIMIT 1", row => (DateTime?)row.Time(0))
        .FirstOrDefault();

    public void RemoveBefore(DateTime cutoff) => database.Write(() =>
    {
        database.Execute("DELETE FROM play WHERE began < ?1 AND ending != 0", cutoff.Ticks);
        ReadCount();
    });

    private static IEnumerable<Play> Changed(RecentPlays saved, RecentPlays plays)
    {
        if (ReferenceEquals(saved, plays))
        {
            return [];
        }

        var stored = saved.All.Where(play => play.HasRow).ToDictionary(play => play.Id);
        return plays.All.Where(play => stored.TryGetValue(play.Id, out var old) ? !ReferenceEquals(old, play) : play.HasRow);
    }

    private static Play Read(Row row)
    {
        var source = row.UInt32(13);
        var key = new PlayKey(row.Text(2), (PlayKind)row.Int32(3), source);
        return new Play(row.UInt32(0), key, row.Time(1), Title: row.Text(4), Requester: row.Text(10))
        {
            Artist = row.Text(5),
            Album = row.Text(6),
            Credits = new Credits(row.Text(7), row.Text(8)),
            Heard = new TimeSpan(row.Int64(9)),
            Source = source,
        };
    }

    private static Play? Resume(Play play, JukeboxState state)
    {
        var zone = state.Zones.Select(each => each.Name).ToList().IndexOf(play.Key.Zone);
        if (zone < 0 || play.Key.Kind == PlayKind.Station)
        {
            return null;
        }

        if (play.Key.Kind == PlayKind.Announcement)
        {
            return state.Announcements.Find(play.Source)?.In(zone) is { HasEnded: false } ? play : null;
        }

        if (state.Zones[zone].Queue.Find(play.Source) is not { } entry)
        {
            return null;
        }

        return play with
        {
            Key = play.Key with { Subject = entry.Identity },
            Ticket = entry.Ticket,
            CountedTo = entry.Position,
            UnreadFile = play.Credits == Credits.None ? Credits.FileOf(state.Catalogue.Find(entry.SongId)) : null,
        };
    }

    private void Put(Play play)
    {
        if (!play.HasRow)
        {
            database.Execute("DELETE FROM play WHERE id = ?1", play.Id);
            return;
        }

        database.Execute(
            PutRow,
            play.Id, play.Began.Ticks, play.Key.Zone, (int)play.Key.Kind, play.Title, play.Artist, play.Album,
            play.Credits.Composer, play.Credits.Isrc, play.Heard.Ticks, play.Requester, (int)play.Ending, play.Reason, play.Source);
    }

    private void ReadCount() =>
        _count = database.Query("SELECT value FROM counter WHERE name = 'play rows'", row => row.UInt32(0)).FirstOrDefault();
}
