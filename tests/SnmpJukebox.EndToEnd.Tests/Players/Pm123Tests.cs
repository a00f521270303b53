namespace SnmpJukebox.EndToEnd.Tests.Players;

public sealed class Pm123Tests : IDisposable
{
    private readonly PlayerFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void LoadedItems_AreWalkedThroughAndPlayed()
    {
        using var pm = new Pm123Process(_folder);

        pm.Talk(
            ("*time", "-1"), ("*current", ""), ("*current root", ""), ("*location", ""), ("*status file", ""), ("*play", "2"),
            ("*next", "2"), ("*jump 1", "2"), ("*pause on", "3"), ("*forward", "3"), ("*load", "1"), ("*stop", "0"),
            ("album/1.wav", "0"), ("*current root", "file://~/album/1.wav"), ("*query play", "0"), ("*status file", "1.wav"),
            ("*status info", "Wave, uncompressed, 0:00"), ("*cd album", "0"), ("*cd nowhere", "5"), ("*load 2.wav \"1.wav\"", "0"),
            ("*enqueue file://~/album/3.wav 4.wav", "0"), ("*current root", "pm123:default"), ("*prev", "4"), ("*next 4", "4"),
            ("*next 3", "0"), ("*current song", "file://~/album/4.wav"), ("*repeat", "0"), ("*query repeat", "1"), ("*NEXT", "0"),
            ("*previous 2", "0"), ("*current", "file://~/album/3.wav"), ("*repeat no", "0"), ("*prev", "0"));
        pm.PlayOut();
        pm.Talk(("*current", "file://~/album/2.wav"), ("*volume 75", "100"), ("*volume -30", "75"), ("*volume +5", "45"));
        pm.Talk(("*volume loud", ""), ("*volume", "50"));
        pm.PlayOut("*invoke 4.wav 2.wav");
        Assert.Equal("13421", _folder.Order);

        pm.Talk(("*volume 200", "50"), ("*load .", "0"), ("*shuffle true", "0"), ("*query shuffle", "1"), ("*prev", "4"));
        pm.Talk(("*next 5", "4"), ("*next 4", "0"), ("*prev 4", "0"));
        pm.PlayOut();
        Assert.Equal("12345", string.Concat(_folder.Order[5..].Order()));
    }

    [Fact]
    public void Shuffle_ChangesTheOrderUntilItIsOff()
    {
        using var pm = new Pm123Process(_folder);
        pm.Talk(("album", "0"));

        // By chance, all 20 are the second song once in a million million runs.
        var seconds = Enumerable.Range(0, 20).Select(_ =>
        {
            pm.Talk(("*shuffle on", "0"), ("*next", "0"));
            var second = pm.Ask("*status file");
            pm.Talk(("*shuffle off", "0"), ("*navigate /", "0"));
            return second;
        });

        Assert.Contains(seconds, name => name != "2.wav");
        pm.PlayOut();
        Assert.Equal("12345", _folder.Order);
    }

    [Fact]
    public void Navigate_IsTheOppositeOfLocation()
    {
        _folder.WriteClock();
        _folder.WriteText("list.m3u", "album/1.wav\nclock.wav\nalbum/2.wav\nclock.wav");
        using var pm = new Pm123Process(_folder);

        pm.Talk(
            ("*load list.m3u", "0"), ("*current root", "file://~/list.m3u"), ("*navigate ~/clock.wav;0:42.7", "0"), ("*time", "42.700"),
            ("*location", "/;file://~/clock.wav;0:42.700"), ("*navigate clock.wav;50%", "0"),
            ("*location", "/;file://~/clock.wav[2];0:30.000"), ("*navigate /;~/clock.wav", "0"),
            ("*location", "/;file://~/clock.wav;0:00.000"), ("*jump 1.25", "0"), ("*time", "1.250"), ("*navigate .;5", "0"),
            ("*jump 61", "6"), ("*jump soon", "1"), ("*navigate other.wav", "5"), ("*navigate", "1"), ("*time", "5.000"),
            ("*navigate ..;1:00.15", "0"), ("*location", "/;file://~/album/2.wav;0:00.050"), ("*navigate /;list.m3u;1.wav", "0"),
            ("*status file", "1.wav"), ("*navigate /;file://~/clock.wav[2];0:59.800", "0"));

        Sound.AssertSame(PlayerFolder.ClockFrom(59.8), pm.PlayOut());
    }

    [Fact]
    public void ForwardAndRewind_PlaySnippets()
    {
        _folder.WriteClock();
        using var pm = new Pm123Process(_folder, "clock.wav");
        pm.Talk(("*pause", "0"), ("*query pause", "1"), ("*query play", "1"), ("*jump 1", "0"), ("*rewind on", "0"), ("*forward", "0"));
        pm.Talk(("*query rewind", "0"), ("*rewind off", "0"), ("*query forward", "1"), ("*pause toggle", "0"));

        Wait.Until(() => Jumps().Count(jump => jump > 50) >= 3);
        pm.Talk(("*rewind", "0"), ("*query forward", "0"));
        Wait.Until(() => pm.Ask("*query rewind") == "0");

        Assert.Contains(Jumps(), jump => jump < -50);
        Assert.Equal("1", pm.Ask("*query play"));

        // Back at the start, it plays on with no more cuts.
        Wait.Until(() => _folder.Played.AsSpan(2).IndexOf(PlayerFolder.Clock.AsSpan(0, Sound.Rate)) >= 0);
    }

    [Fact]
    public void BadLines_ChangeNothingAndNamesStayData()
    {
        _folder.Write("a\n\n\"b\";%.mp3", [.. Id3.V23("TPE1=Wren", "TIT2=Say \"when\""), .. Media.SilentMp3(100, 1)]);
        const string Url = "file://~/a%0A%0A%22b%22%3B%25.mp3";
        using var pm = new Pm123Process(_folder);

        pm.Talk(
            ($"*load {Url}", "0"), ("*status tag", "Wren - Say \"when\""), ("*status file", "a\\u000a\\u000a\"b\";%.mp3"),
            ("*dance", ""), ("*", ""), ("*query mood", ""), ("*repeat maybe", "1"), ("*next many", "1"), ("*load \"album", "1"),
            ("*load album gone.wav", "5"), ("*load file:///%00", "5"), ("*load /dev/stdin", "5"), ("*load out.pcm", "5"),
            ("*load album" + new string(' ', 100_000), ""), ("*load album\0", ""), ("*current", Url), ($"*navigate /;{Url};1", "0"),
            ("*quit", "0"));

        pm.Process.WaitForExit().Succeeded();
    }

    [Fact]
    public void PluginCommands_ListAndSwitchTheStages()
    {
        const string Flat = "enabled=true&bass=0&treble=0";
        using var pm = new Pm123Process(_folder);

        pm.Talk(
            (@"*plugin load decoder E:\Player\mpg123.dll?enabled=false&filetypes=MP2;MP3;MPA", "decoder"),
            ("*plugin params decoder mpg123?tryothers=true", "enabled=false&filetypes=MP2;MP3;MPA&tryothers=false&serializeinfo=false"),
            ("*plugin unload all mpg123", "decoder"), ("*plugin unload all mpg123", ""), ("*plugin load filter mpg123", ""),
            ("*plugin load filter,decoder mpg123", "decoder"), ("*plugin load all ~/album/1.wav", ""), ("*plugin list visual", ""),
            ("*plugin params filter realeq enabled=false", Flat), ("*plugin params filter realeq?enabled=true&bass=101", ""),
            ("*plugin list filter logvolum.dll\tother.dll", ""),
            ("*plugin list filter logvolum.dll?enabled=false\trealeq.dll",
                "realeq.dll?enabled=false&bass=0&treble=0\nlogvolum.dll?enabled=false"),
            ("*plugin list filter @empty", $"logvolum.dll?enabled=false\nrealeq.dll?{Flat}"), ("*plugin list filter @default", ""),
            ("*plugin params filter realeq", Flat), ("*plugin unload output os2audio", ""), ("*plugin list output @empty", ""),
            ("*plugin list output", "os2audio.dll?enabled=true"));
    }

    [Fact]
    public void SwitchedStages_AreHeard()
    {
        var hum = Sound.Tones(0.3, 0.1, [50]);
        _folder.Write("hum.wav", Media.Wav(hum));
        using var pm = new Pm123Process(_folder);

        pm.Ask("*plugin params filter realeq?bass=100");
        Assert.True(Sound.Level(pm.PlayOut("*play hum.wav"), 50) > 0.2);
        pm.Talk(("*plugin unload filter realeq", "filter"));
        Sound.AssertSame(hum, pm.PlayOut());

        // Half a decibel a step: 40 steps down is a tenth.
        pm.Talk(("*plugin load filter logvolum", "filter"), ("*volume 60", "100"));
        Assert.Equal([500], pm.PlayOut("*play album/5.wav").Distinct());
        pm.Talk(("*plugin unload decoder wavplay", "decoder"));
        Assert.Empty(pm.PlayOut());
        pm.Process.WaitFor("the decoder wavplay is switched off");
        pm.Talk(("*plugin load decoder wavplay", "decoder"));
        Assert.Equal([500], pm.PlayOut().Distinct());
    }

    [Fact]
    public void SaveStream_KeepsEveryByteOrTellsOfAFullDisk()
    {
        var music = Sound.Noise(0.3, seed: 2);
        byte[] file = [.. Media.Wav(music), .. Media.Chunk("note", new byte[300_000])];
        using var radio = new MockRadio();
        var sent = RadioCall.WithMetadata(file, 8000, _ => [.. "StreamTitle='Dawn';"u8]);
        var url = radio.On("/live", call => call.Head("HTTP/1.0 200 OK", "icy-metaint: 8000", $"Content-Length: {sent.Length}").Send(sent));
        using var pm = new Pm123Process(_folder);

        pm.Talk(($"{url}?key=secret", "0"), ("*jump 1", "6"), ("*savestream album/1.wav", "7"), ("*savestream no/such.wav", "7"));
        Assert.DoesNotContain("secret", pm.Ask("*current") + pm.Ask("*current root") + pm.Ask("*location") + pm.Ask("*status info"));
        pm.Talk(("*savestream \"my copy.wav\"", "0"));
        Sound.AssertSame(music, pm.PlayOut());
        pm.Talk(("*savestream", "0"), ("*savestream /dev/full", "0"));
        Sound.AssertSame(music, pm.PlayOut());
        pm.Talk(("*savestream", "7"), ("*quit", "0"));

        var result = pm.Process.WaitForExit();
        Assert.Equal(file, File.ReadAllBytes(_folder["my copy.wav"]));
        Assert.Equal(PlayerFolder.Song(1), File.ReadAllBytes(_folder["album/1.wav"]));
        Assert.Contains("no longer saved to /dev/full: No space left", result.Errors);
        Assert.Equal(1, result.ExitCode);
    }

    [Fact]
    public void EndOfInput_LetsTheListPlayOut() =>
        Assert.Equal(("0\n\n", "21"), (_folder.Converse("pm123", "*play album/2.wav album/1.wav").Succeeded().All, _folder.Order));

    [Fact]
    public void PipeAfterTheFiles_IsRefusedByItsName()
    {
        var result = _folder.Shell("pm123 album --pipe control");

        Assert.Contains("Write --pipe before the files.", result.Errors);
        Assert.Equal((2, ""), (result.ExitCode, _folder.Order));
    }

    // The cuts in what has played of the clock, in hundredths of a second.
    private List<int> Jumps()
    {
        var times = _folder.Played.Where((_, index) => index % 2 == 0).ToList();
        return [.. times.Zip(times.Skip(1), (one, next) => next - one).Where(step => step is not (0 or 1))];
    }
}
