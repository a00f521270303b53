namespace SnmpJukebox.Core.Storage;

/// <summary>The database's layout. Its version, kept in user_version, is the number of steps that it has had.</summary>
internal static class Schema
{
    /// <summary>"JUKE", in SQLite's application_id.</summary>
    public const int ApplicationId = 0x4A554B45;

    /// <summary>A step that has been released is never edited: add one.</summary>
    public static IReadOnlyList<string> Steps { get; } =
    [
        """
        -- Times and lengths are in .NET ticks of 100 ns, and times in UTC.
        CREATE TABLE song (
            id INTEGER PRIMARY KEY,
            folder TEXT NOT NULL,
            path TEXT NOT NULL,
            size INTEGER NOT NULL,
            modified INTEGER NOT NULL,
            reading INTEGER NOT NULL,
            fingerprint INTEGER NOT NULL,
            is_present INTEGER NOT NULL,
            added INTEGER NOT NULL,
            codec INTEGER NOT NULL,
            duration INTEGER NOT NULL,
            bit_rate INTEGER NOT NULL,
            title TEXT NOT NULL,
            artist TEXT NOT NULL,
            album TEXT NOT NULL,
            genre TEXT NOT NULL,
            album_artist TEXT NOT NULL,
            year INTEGER NOT NULL,
            track INTEGER NOT NULL,
            disc INTEGER NOT NULL,
            cddb_id INTEGER NOT NULL,
            track_gain REAL,
            track_peak REAL,
            album_gain REAL,
            album_peak REAL
        ) STRICT;

        CREATE VIRTUAL TABLE song_text USING fts5 (
            text, tokenize = 'trigram case_sensitive 1', detail = none, content = '', contentless_delete = 1
        );

        CREATE VIRTUAL TABLE song_run USING fts5vocab (song_text, row);

        CREATE TABLE group_id (kind INTEGER NOT NULL, id INTEGER NOT NULL, key TEXT NOT NULL, PRIMARY KEY (kind, id)) STRICT, WITHOUT ROWID;

        CREATE TABLE play_count (song INTEGER PRIMARY KEY, count INTEGER NOT NULL) STRICT;

        CREATE TABLE playlist_file (
            folder TEXT NOT NULL,
            path TEXT NOT NULL,
            size INTEGER NOT NULL,
            modified INTEGER NOT NULL,
            reading INTEGER NOT NULL,
            paths TEXT NOT NULL,
            PRIMARY KEY (folder, path)
        ) STRICT;

        CREATE TABLE skipped (
            folder TEXT NOT NULL,
            path TEXT NOT NULL,
            size INTEGER NOT NULL,
            modified INTEGER NOT NULL,
            reading INTEGER NOT NULL,
            reason TEXT NOT NULL,
            PRIMARY KEY (folder, path)
        ) STRICT, WITHOUT ROWID;

        CREATE TABLE zone (
            name TEXT PRIMARY KEY,
            volume INTEGER NOT NULL,
            bass INTEGER NOT NULL,
            treble INTEGER NOT NULL,
            balance INTEGER NOT NULL,
            last_index INTEGER NOT NULL,
            transport INTEGER NOT NULL,
            autoplay_round INTEGER NOT NULL,
            is_muted INTEGER NOT NULL,
            repeat INTEGER NOT NULL,
            queue_order INTEGER NOT NULL,
            autoplay INTEGER NOT NULL,
            autoplay_playlist INTEGER NOT NULL,
            replay_gain INTEGER NOT NULL,
            crossfade_milliseconds INTEGER NOT NULL,
            dead_air_seconds INTEGER NOT NULL,
            stages_off INTEGER NOT NULL
        ) STRICT, WITHOUT ROWID;

        CREATE TABLE queue (
            zone TEXT NOT NULL,
            queue_index INTEGER NOT NULL,
            song INTEGER NOT NULL,
            position INTEGER NOT NULL,
            requester TEXT NOT NULL,
            voters TEXT NOT NULL, -- one to a line
            is_announcement INTEGER NOT NULL,
            time_limit INTEGER,
            PRIMARY KEY (zone, queue_index)
        ) STRICT, WITHOUT ROWID;

        CREATE TABLE history (
            zone TEXT NOT NULL,
            history_index INTEGER NOT NULL,
            song INTEGER NOT NULL,
            time INTEGER NOT NULL,
            requester TEXT NOT NULL,
            ending INTEGER NOT NULL,
            can_return_to INTEGER NOT NULL,
            PRIMARY KEY (zone, history_index)
        ) STRICT, WITHOUT ROWID;

        CREATE TABLE playlist (id INTEGER PRIMARY KEY, name TEXT NOT NULL, last_index INTEGER NOT NULL) STRICT;

        CREATE TABLE playlist_entry (
            playlist INTEGER NOT NULL,
            entry_index INTEGER NOT NULL,
            song INTEGER NOT NULL,
            PRIMARY KEY (playlist, entry_index)
        ) STRICT, WITHOUT ROWID;

        CREATE TABLE search (
            id INTEGER PRIMARY KEY,
            text TEXT NOT NULL,
            field INTEGER NOT NULL,
            is_exact INTEGER NOT NULL,
            owner TEXT NOT NULL,
            expiry INTEGER NOT NULL,
            results TEXT NOT NULL -- song ids, with spaces between
        ) STRICT;

        CREATE TABLE property (name TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT, WITHOUT ROWID;

        CREATE TABLE receipt (time INTEGER NOT NULL, key TEXT NOT NULL, PRIMARY KEY (time, key)) STRICT, WITHOUT ROWID;
        """,
        """
        -- A zone's settings become rows, so that a new one needs no step here. One that has no row is at its default.
        CREATE TABLE zone_setting (
            zone TEXT NOT NULL,
            name TEXT NOT NULL,
            value INTEGER NOT NULL,
            PRIMARY KEY (zone, name)
        ) STRICT, WITHOUT ROWID;

        INSERT INTO zone_setting
            SELECT name, 'volume', volume FROM zone
            UNION ALL SELECT name, 'bass', bass FROM zone
            UNION ALL SELECT name, 'treble', treble FROM zone
            UNION ALL SELECT name, 'balance', balance FROM zone
            UNION ALL SELECT name, 'mute', iif(is_muted, 1, 2) FROM zone
            UNION ALL SELECT name, 'repeat', repeat FROM zone
            UNION ALL SELECT name, 'queue order', queue_order FROM zone
            UNION ALL SELECT name, 'autoplay', autoplay FROM zone
            UNION ALL SELECT name, 'autoplay playlist', autoplay_playlist FROM zone
            UNION ALL SELECT name, 'replay gain', replay_gain FROM zone
            UNION ALL SELECT name, 'crossfade', crossfade_milliseconds FROM zone
            UNION ALL SELECT name, 'dead air', dead_air_seconds FROM zone
            UNION ALL SELECT name, 'stages off', stages_off FROM zone;

        CREATE TABLE bare_zone (
            name TEXT PRIMARY KEY,
            last_index INTEGER NOT NULL,
            transport INTEGER NOT NULL,
            autoplay_round INTEGER NOT NULL
        ) STRICT, WITHOUT ROWID;

        INSERT INTO bare_zone SELECT name, last_index, transport, autoplay_round FROM zone;
        DROP TABLE zone;
        ALTER TABLE bare_zone RENAME TO zone;
        """,
        """
        CREATE TABLE announcement (
            id INTEGER PRIMARY KEY,
            message TEXT NOT NULL,
            text TEXT NOT NULL,
            zones TEXT NOT NULL, -- as the sender wrote them
            priority INTEGER NOT NULL,
            volume INTEGER,
            repeat INTEGER NOT NULL,
            sender TEXT NOT NULL,
            time INTEGER NOT NULL
        ) STRICT;

        CREATE TABLE delivery (
            announcement INTEGER NOT NULL,
            zone TEXT NOT NULL,
            turn INTEGER NOT NULL,
            state INTEGER NOT NULL,
            since INTEGER NOT NULL,
            reason TEXT NOT NULL,
            PRIMARY KEY (announcement, zone)
        ) STRICT, WITHOUT ROWID;

        -- The last number that was given out of each kind.
        CREATE TABLE counter (name TEXT PRIMARY KEY, value INTEGER NOT NULL) STRICT, WITHOUT ROWID;
        """,
        """
        -- A stored slot or timer is its fields, as they were written.
        CREATE TABLE schedule_field (
            kind TEXT NOT NULL,
            id INTEGER NOT NULL,
            key TEXT NOT NULL,
            value TEXT NOT NULL,
            PRIMARY KEY (kind, id, key)
        ) STRICT, WITHOUT ROWID;

        CREATE TABLE timer_stretch (place INTEGER PRIMARY KEY, after_time INTEGER NOT NULL, through_time INTEGER NOT NULL) STRICT;

        CREATE TABLE standing (
            zone TEXT PRIMARY KEY,
            slot TEXT NOT NULL,
            slot_start INTEGER NOT NULL,
            play TEXT NOT NULL,
            volume INTEGER,
            max_volume INTEGER NOT NULL,
            next_boundary INTEGER NOT NULL,
            next_change INTEGER,
            overrides INTEGER NOT NULL
        ) STRICT, WITHOUT ROWID;

        ALTER TABLE queue ADD COLUMN origin INTEGER NOT NULL DEFAULT 0;
        UPDATE queue SET origin = 2 WHERE requester = 'autoplay';

        CREATE TABLE autoplay_played (
            zone TEXT NOT NULL,
            source INTEGER NOT NULL,
            source_id INTEGER NOT NULL, -- of the playlist or the genre
            song INTEGER NOT NULL,
            PRIMARY KEY (zone, source, source_id, song)
        ) STRICT, WITHOUT ROWID;

        -- Autoplay's round was a count: its song in the queue, and the rest at the end of the history. It becomes the songs themselves.
        WITH round AS (
            SELECT
                name,
                EXISTS (SELECT 1 FROM zone_setting AS s WHERE (s.zone, s.name, s.value) = (zone.name, 'autoplay', 3)) AS is_playlist,
                (SELECT value FROM zone_setting AS s WHERE (s.zone, s.name) = (zone.name, 'autoplay playlist')) AS playlist,
                (SELECT max(history_index) FROM history WHERE history.zone = zone.name)
                    + (SELECT count(*) FROM queue WHERE queue.zone = zone.name AND origin = 2)
                    - autoplay_round AS last_before
            FROM zone
        ), played AS (
            SELECT zone, song FROM queue WHERE origin = 2
            UNION
            SELECT zone, song FROM history JOIN round ON name = zone WHERE history_index > last_before
        )
        INSERT INTO autoplay_played
            SELECT zone, iif(is_playlist, 3, 2), iif(is_playlist, coalesce(playlist, 0), 0), song FROM played JOIN round ON name = zone;

        ALTER TABLE zone DROP COLUMN autoplay_round;
        """,
        """
        -- Measured for ReplayGain's mode auto. Silence has no lufs.
        CREATE TABLE loudness (fingerprint INTEGER PRIMARY KEY, lufs REAL, peak REAL NOT NULL) STRICT;
        """,
        PlaySchema.Step,
        CueSchema.Step,
        NameSchema.Step,
    ];
}
