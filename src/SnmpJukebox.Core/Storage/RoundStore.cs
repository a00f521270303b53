using System.Collections.Immutable;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Storage;

/// <summary>The rows of the songs that have had their turn in autoplay's rounds.</summary>
internal sealed class RoundStore(Database database)
{
    public AutoplayRounds Load(string zone)
    {
        var rows = database.Query(
            "SELECT source, source_id, song FROM autoplay_played WHERE zone = ?1 ORDER BY source, source_id, song",
            row => (Pool: new MusicSource((AutoplaySource)row.Int32(0), row.UInt32(1)), Song: row.UInt32(2)),
            zone);
        var rounds = rows.GroupBy(row => row.Pool, row => row.Song);
        return new AutoplayRounds(rounds.ToImmutableDictionary(round => round.Key, round => round.ToImmutableArray()));
    }

    /// <summary>Writes what differs, inside the caller's transaction.</summary>
    public void Save(string zone, AutoplayRounds saved, AutoplayRounds rounds)
    {
        if (saved == rounds)
        {
            return;
        }

        foreach (var pool in saved.Played.Keys.Union(rounds.Played.Keys))
        {
            SaveRound(zone, pool, saved.PlayedOf(pool).AsSpan(), rounds.PlayedOf(pool).AsSpan());
        }
    }

    // A round nearly always gains one song or begins anew, so nothing else needs to be quick.
    private void SaveRound(string zone, MusicSource pool, ReadOnlySpan<uint> saved, ReadOnlySpan<uint> played)
    {
        var same = saved.CommonPrefixLength(played);
        var added = played[same..];
        if (added.EndsWith(saved[same..]))
        {
            added = added[..(played.Length - saved.Length)];
        }
        else
        {
            database.Execute("DELETE FROM autoplay_played WHERE (zone, source, source_id) = (?1, ?2, ?3)", zone, (int)pool.Source, pool.Id);
            added = played;
        }

        foreach (var song in added)
        {
            database.Execute("REPLACE INTO autoplay_played VALUES (?1, ?2, ?3, ?4)", zone, (int)pool.Source, pool.Id, song);
        }
    }
}
