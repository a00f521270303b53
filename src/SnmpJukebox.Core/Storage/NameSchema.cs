namespace SnmpJukebox.Core.Storage;

/// <summary>The step of <see cref="Schema"/> that adds the tags by which songs are filed. Once released, nothing here is edited.</summary>
internal static class NameSchema
{
    public const string Step = """
        ALTER TABLE song ADD COLUMN side INTEGER NOT NULL DEFAULT 0;
        ALTER TABLE song ADD COLUMN release_id TEXT NOT NULL DEFAULT '';
        ALTER TABLE song ADD COLUMN artist_members TEXT NOT NULL DEFAULT '';
        ALTER TABLE song ADD COLUMN artist_sort TEXT NOT NULL DEFAULT '';
        ALTER TABLE song ADD COLUMN album_sort TEXT NOT NULL DEFAULT '';
        ALTER TABLE song ADD COLUMN composer TEXT NOT NULL DEFAULT '';
        """;
}
