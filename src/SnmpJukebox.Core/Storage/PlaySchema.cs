namespace SnmpJukebox.Core.Storage;

/// <summary>The step of <see cref="Schema"/> that adds the play log. Once released, nothing here is edited.</summary>
internal static class PlaySchema
{
    /// <summary>
    /// The history of an earlier format, with the columns of the play log. It has only the time at which each song ended,
    /// so one that played to its end is taken to have been heard whole.
    /// </summary>
    public const string HistoryAsPlays = """
        SELECT
            row_number() OVER (ORDER BY time, zone, history_index) AS id,
            time - iif(ending = 1, ifnull(duration, 0), 0) AS began,
            zone,
            1 AS kind,
            ifnull(title, 'song ' || history.song) AS title,
            ifnull(artist, '') AS artist,
            ifnull(album, '') AS album,
            '' AS composer,
            '' AS isrc,
            iif(ending = 1, duration, NULL) AS heard,
            requester,
            ending,
            '' AS reason,
            0 AS source
        FROM history LEFT JOIN song ON song.id = history.song
        """;

    public const string Step = $"""
        CREATE TABLE play (
            id INTEGER PRIMARY KEY,
            began INTEGER NOT NULL,
            zone TEXT NOT NULL,
            kind INTEGER NOT NULL,
            title TEXT NOT NULL,
            artist TEXT NOT NULL,
            album TEXT NOT NULL,
            composer TEXT NOT NULL,
            isrc TEXT NOT NULL,
            heard INTEGER, -- null if it is not known
            requester TEXT NOT NULL,
            ending INTEGER NOT NULL, -- 0 while it is unfinished
            reason TEXT NOT NULL,
            source INTEGER NOT NULL -- while it is unfinished, its index in the queue or the announcement's id
        ) STRICT;

        CREATE INDEX play_by_time ON play (began);
        CREATE INDEX unfinished_play ON play (id) WHERE ending = 0;

        -- Counting the rows would slow the start.
        INSERT INTO counter VALUES ('play rows', 0);
        CREATE TRIGGER play_added AFTER INSERT ON play BEGIN UPDATE counter SET value = value + 1 WHERE name = 'play rows'; END;
        CREATE TRIGGER play_removed AFTER DELETE ON play BEGIN UPDATE counter SET value = value - 1 WHERE name = 'play rows'; END;

        INSERT INTO play {HistoryAsPlays};
        """;
}
