namespace SnmpJukebox.EndToEnd.Tests;

public sealed class NameListTests
{
    [Fact]
    public void ArtistsAndAlbums_AreListedByTheirSortTags()
    {
        using var agent = new Agent { Http = $"{Ports.Free()}" };
        agent.With("1.mp3", [.. Id3.V23("TPE1=Cy Marl", "TSOP=Marl, Cy", "TALB=The Bay", "TSOA=Bay"), .. Media.SilentMp3(10, 1)]);
        agent.With("2.mp3", [.. Id3.V23("TPE1=Zed; Dee", "TALB=Cove"), .. Media.SilentMp3(10, 2)]);
        using var api = new ApiClient(agent.Start());

        Assert.Equal("Dee|Cy Marl|Zed", api.Column("artists", "name"));
        Assert.Equal("The Bay|Cove", api.Column("albums", "name"));
    }

    [Fact]
    public void StoredAutoplayGenreThatHasBeenSplit_PlaysAndShowsItsFirstGenre()
    {
        using var agent = new Agent { Http = $"{Ports.Free()}" };
        agent.With("1.mp3", [.. Id3.V23("TIT2=Both", "TCON=Jazz; Funk"), .. Media.SilentMp3(20_000, 1)]);
        agent.Start("--output", "null").Snmp.Set("jbAutoplayGenre.0 = 2");
        agent.Process.Stop();
        Tool.Run("sqlite3", agent.Database, """
            INSERT INTO group_id VALUES (3, 9, 'Jazz; Funk');
            UPDATE zone_setting SET value = 9 WHERE name LIKE '%genre%';
            """).Succeeded();

        using var api = new ApiClient(agent.Start("--output", "null"));
        api.Send("PATCH zones/default", """{"autoplay":"genre"}""").Succeeded();

        agent.WaitUntil(() => agent.Snmp.Get("jbCurrentTitle.0") == "Both");
        Assert.Equal("1", agent.Snmp.Get("jbAutoplayGenre.0"));
        Assert.Equal(1, (int)api.Get("zones/default")["autoplayGenre"]!);
    }
}
