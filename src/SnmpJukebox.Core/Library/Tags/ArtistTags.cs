namespace SnmpJukebox.Core.Library.Tags;

/// <summary>Works out whom a song is listed under, and how those are sorted.</summary>
internal static class ArtistTags
{
    /// <param name="credit">The artist as it is shown.</param>
    public static Filing? FilingOf(string credit, RawTags raw)
    {
        var members = MembersOf(credit, raw);
        var names = members is "" ? credit : members;
        var sortName = raw.Text(TagField.ArtistSort);
        if (sortName == "" && raw.Text(TagField.AlbumArtist) == names)
        {
            sortName = raw.Text(TagField.AlbumArtistSort);
        }

        if (sortName.Contains('/') && NameList.Split(names).Length > NameList.Split(sortName).Length)
        {
            sortName = TagValues.Join(NameList.SplitAtSlashes(sortName));
        }

        return Filing.Of(credit, sortName == names ? "" : sortName, members == credit ? "" : members);
    }

    private static string MembersOf(string credit, RawTags raw)
    {
        var members = raw.Text(TagField.Artists);
        var tagged = members is "" ? credit : members;
        if (!raw.MaySlashPartArtists || !tagged.Contains('/'))
        {
            return members;
        }

        return TagValues.Join(NameList.Split(tagged).SelectMany(SplitAtSlashes));

        // A slash in ARTISTS that the credit lacks was put there by the tagger.
        string[] SplitAtSlashes(string name) =>
            credit.Contains(name, StringComparison.OrdinalIgnoreCase) ? NameList.SplitAtLikelySlashes(name) : NameList.SplitAtSlashes(name);
    }
}
