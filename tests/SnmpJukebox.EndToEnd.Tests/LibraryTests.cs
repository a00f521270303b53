namespace SnmpJukebox.EndToEnd.Tests;

public class LibraryTests
{
    [Fact]
    public void ChangesWhileItRuns_ShowWithTheRightIds()
    {
        using var agent = new Agent().With("a/b/one.mp3", Song("One", 1)).With("a/b/two.mp3", Song("Two", 2)).Start();

        agent.With("a/new/deep/three.mp3", Song("Three", 3));
        Expect("1=One 2=Two 3=Three");

        // The same size and time, as after a tagger that keeps them.
        var time = File.GetLastWriteTimeUtc(agent.Folder["music/a/b/one.mp3"]);
        agent.With("a/b/one.mp3", Song("Uno", 1));
        File.SetLastWriteTimeUtc(agent.Folder["music/a/b/one.mp3"], time);
        Expect("1=Uno 2=Two 3=Three");

        Directory.Move(agent.Folder["music/a/b"], agent.Folder["music/a/new/b"]);
        File.Delete(agent.Folder["music/a/new/b/two.mp3"]);
        Expect("1=Uno 3=Three");

        Directory.Move(agent.Folder["music"], agent.Folder["unmounted"]);
        Expect("");
        Directory.Move(agent.Folder["unmounted"], agent.Folder["music"]);
        Expect("1=Uno 3=Three");
        agent.With("a/new/back.mp3", Song("Two", 2));
        Expect("1=Uno 2=Two 3=Three");

        agent.With("odd.tmp/four.mp3", Song("Four", 4));
        Expect("1=Uno 2=Two 3=Three 4=Four");
        Directory.Move(agent.Folder["music/odd.tmp"], agent.Folder["odd.tmp"]);
        Expect("1=Uno 2=Two 3=Three");

        void Expect(string songs) => agent.WaitUntil(() => string.Join(' ', agent.Manager.Walk(Oids.SongTitle).Select(row => $"{Oids.LastArc(row.Oid)}={row.Text}")) == songs, songs);
    }

    [Fact]
    public void DecoderThatCrashes_CostsOneSong()
    {
        var good = Sound.Noise(0.3, seed: 1);
        using var agent = new Agent().With("b.wav", Media.Wav(good));
        Media.Ffmpeg(agent.Folder["music/a.flac"], Sound.Tones(7, 0.5, [440]));
        Media.Ffmpeg(agent.Folder["music/c.flac"], good);
        agent.Start().Snmp.Set("auHwCtlVolume.0 = 100");
        agent.Request(1, 2, 3);
        agent.WaitUntil(() => agent.Played.Length > 0);

        Array.ForEach(Tool.Run("pgrep", "-P", $"{agent.Process.Id}").Succeeded().Lines, child => ChildProcess.Send(int.Parse(child, null), Signal.Kill));

        agent.Process.WaitFor("a.flac from the queue: the decoder crashed on it");
        agent.WaitUntil(() => agent.Queue == "");
        Sound.AssertSame([.. good, .. good], agent.Played.AsSpan()[^(2 * good.Length)..]);
    }

    [Fact]
    public void ScanCommand_ListsWhatItFindsAndWhatItMayNotRead()
    {
        using var agent = new Agent().With("Кино/Ночь/01 - Видели ночь.mp3", Media.SilentMp3(5000)).With("locked/a.mp3", Song("x", 1)).With("notes.mp3", [1, 2, 3]);
        Tool.Run("chmod", "000", agent.Folder["music/locked"]).Succeeded();
        string[] scan = [Repository.Program, "scan", agent.Music];

        // Root may read anything, unless it gives that up.
        var result = Environment.IsPrivilegedProcess ? Tool.Run("setpriv", ["--bounding-set=-dac_override,-dac_read_search", .. scan]) : Tool.Run(scan[0], scan[1..]);

        Tool.Run("chmod", "700", agent.Folder["music/locked"]);
        Assert.Equal(
            [
                "   3:00  mp3cbr   Кино/Ночь/01 - Видели ночь.mp3  (Кино / Ночь / Видели ночь)",
                $"Skipped {agent.Music}/locked: there is no permission to read it.",
                $"Skipped {agent.Music}/notes.mp3: it is not audio in a format that plays.",
                "1 song lasting 3:00; 2 skipped.",
            ],
            result.Succeeded().Lines);
    }

    [Fact]
    public void EveryPublicTestFile_LeavesTheAgentAnswering()
    {
        using var agent = new Agent();

        agent.StartWith(Repository.Corpus(""), "--output", "null");

        Assert.InRange(agent.Snmp.Walk("auDbSongTitle").Length, 200, 300);
        Assert.All(agent.Manager.Walk(Oids.DbEntry).Where(cell => cell.Tag == 4 && !cell.Oid.StartsWith(Oids.DbEntry + ".8.", StringComparison.Ordinal)), cell => Assert.Matches("^[ -~]{0,255}$", cell.Text));
        Assert.DoesNotContain("error:", agent.Process.Stop().Succeeded().Errors);
    }

    private static byte[] Song(string title, int recording) => [.. Id3.V23("TIT2=" + title), .. Media.SilentMp3(frames: 50, recording)];
}
