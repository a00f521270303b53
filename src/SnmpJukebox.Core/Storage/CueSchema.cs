namespace SnmpJukebox.Core.Storage;

/// <summary>The step of <see cref="Schema"/> that adds CUE sheets. Once released, nothing here is edited.</summary>
internal static class CueSchema
{
    public const string Step = """
        -- A track of an image has a row of its own, with the image's path. The last track has no end.
        ALTER TABLE song ADD COLUMN image INTEGER;
        ALTER TABLE song ADD COLUMN image_track INTEGER;
        ALTER TABLE song ADD COLUMN image_start INTEGER;
        ALTER TABLE song ADD COLUMN image_end INTEGER;
        ALTER TABLE song ADD COLUMN embedded_sheet TEXT;

        CREATE TABLE sheet_file (
            folder TEXT NOT NULL,
            path TEXT NOT NULL,
            size INTEGER NOT NULL,
            modified INTEGER NOT NULL,
            reading INTEGER NOT NULL,
            text TEXT NOT NULL,
            PRIMARY KEY (folder, path)
        ) STRICT;
        """;
}
