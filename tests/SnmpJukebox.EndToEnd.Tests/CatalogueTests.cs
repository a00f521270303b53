namespace SnmpJukebox.EndToEnd.Tests;

public class CatalogueTests
{
    [Theory]
    [InlineData("", 255)]
    [InlineData("a", 253)]
    [InlineData("ab", 254)]
    public void LongPath_IsCutAtACharacter(string start, int octets)
    {
        var path = $"{start}{new string('周', 60)}/ab{new string('周', 60)}.mp3";
        using var agent = new Agent().With(path, Media.SilentMp3(frames: 40)).Start();

        var served = agent.Manager.Get(Oids.Companion + ".3.1.1.5.1");

        Assert.Equal(octets, served.Content.Length);
        Assert.StartsWith(served.Text, path, StringComparison.Ordinal);
    }

    [Fact]
    public void FourEncodings_AreListedByContentInPathOrder()
    {
        using var agent = new Agent();
        var noise = Sound.Noise(2.6, seed: 1);
        var vbr = File.ReadAllBytes(Media.Lame(agent.Folder["vbr.mp3"], noise, "-V5"));
        var shorten = ShortenWriter.Encode(noise[..(2 * Sound.Rate)]);
        agent.With("d.mp3", Media.Wav(noise, info: ["INAM=Jóga", "IART=Björk", "IPRD=Homogenic", "IGNR=Pop", "ICRD=1997-09-22", "ITRK=2"]))
            .With("c.SHN", shorten)
            .With("b.wav", [.. Id3.V23("TIT2=Tab\there\u001b[2J", "TPE1=AC/DC", "TALB=Live", "TRCK=3/12", "TCON=(17)", "TYER=1992", "TXXX=DISCID\0\uFEFF0A0B0C0D"), .. vbr])
            .With("a.mp3", [.. Id3.V23("TIT2=" + new string('é', 300)), .. Media.SilentMp3(frames: 40)])
            .Start();

        var table = agent.Snmp.Run("snmptable", "auDbTable", "-Cf | -CH -Ci").Succeeded().Lines;

        Assert.Equal(
            [
                $"1||||{new string('e', 255)}|0||0-1-1,0:0:0.0|mp3cbr|32|1",
                $"2|AC/DC|0a0b0c0d|Live|Tab here[2J|3|Rock|1992-1-1,0:0:0.0|mp3vbr|{Math.Round((vbr.Length - 417) * 8 / (101 * 1152 / 44.1))}|3",
                $"3||||c|0||0-1-1,0:0:0.0|shorten|{Math.Round(shorten.Length * 8 / 1000.0)}|1",
                "4|Bjork|02000201|Homogenic|Joga|2|Pop|1997-1-1,0:0:0.0|wave|0|3",
            ],
            table);
        Assert.Equal([0x07, 0xCD, 1, 1, 0, 0, 0, 0], agent.Manager.Get(Oids.DbEntry + ".8.4").Content);
    }

    [Fact]
    public void SongInAnotherFormat_HasNoEncodingCell()
    {
        using var agent = Agent.WithLongSongs();
        Media.Ffmpeg(agent.Folder["music/2b.mp2"], Sound.Noise(0.2, seed: 1));
        agent.Start();

        Assert.Equal("2b|No Such Instance currently exists at this OID", agent.Snmp.Get("auDbSongTitle.3 auDbSongEncoding.3"));
        Assert.Equal(["auDbSongEncoding.1 mp3cbr", "auDbSongEncoding.2 mp3cbr", "auDbSongEncoding.4 mp3cbr"], agent.Snmp.Walk("auDbSongEncoding"));
    }

    [Fact]
    public void Ids_OutliveARestartAndAreNotReused()
    {
        using var agent = Agent.WithLongSongs().Start();
        agent.Process.Stop().Succeeded();
        File.Delete(agent.Folder["music/3.mp3"]);
        File.Move(agent.Folder["music/1.mp3"], agent.Folder["music/moved.mp3"]);

        agent.With("0.mp3", Media.SilentMp3(frames: 10, seed: 9)).Start();

        Assert.Equal(["auDbSongTitle.1 moved", "auDbSongTitle.2 2", "auDbSongTitle.4 0"], agent.Snmp.Walk("auDbSongTitle"));
    }

    [Fact]
    public void DamagedFile_IsSkippedWithItsReasonAndItsNameCannotDriveTheTerminal()
    {
        using var agent = Agent.WithLongSongs(1).With("bad\u001b[2J\n.wav", Media.Wav([])[..30]).Start();

        Assert.Contains(@"bad\u001b[2J\u000a.wav: it is a WAV file with no data chunk.", agent.Process.Errors);
        Assert.Equal("1", agent.Snmp.Column("auDbSongTitle"));
    }
}
