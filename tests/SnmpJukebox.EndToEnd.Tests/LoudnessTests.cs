namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>jbReplayGain's mode auto. A sine of 1 kHz in both channels has as many LUFS as its peak has dBFS.</summary>
public sealed class LoudnessTests : IDisposable
{
    private static readonly double Reference = Math.Pow(10, -18 / 20.0);

    private readonly Agent _agent = new();

    [Fact]
    public void LoudQuietAndMonoSongs_PlayAtTheReferenceAndTagsWin()
    {
        var tags = Media.Chunk("id3 ", Id3.V23("TXXX=replaygain_track_gain\0\uFEFF-6.02 dB"));
        _agent.With("1.wav", Sine(0.9)).With("2.wav", Sine(0.02)).With("4.wav", [.. Sine(0.8), .. tags]);
        Media.Ffmpeg(_agent.Folder["music/3.flac"], Sound.Tones(0.6, 0.5, [1000]), "-ac 1 -ar 48000");
        var before = Directory.GetFiles(_agent.Music).ToDictionary(path => path, File.GetLastWriteTimeUtc);

        MeasureAll();

        Assert.All([1, 2, 3], song => Assert.Equal(Reference, Sound.Level(_agent.Play(song), 1000), 0.002));
        Assert.Equal(0.4, Sound.Level(_agent.Play(4), 1000), 0.002);
        Assert.Equal("auto|auto", _agent.Snmp.Get("jbReplayGain.0 jbStageSettings.5"));
        Assert.Equal("3", RowsStored());
        Assert.All(before, file => Assert.Equal(file.Value, File.GetLastWriteTimeUtc(file.Key)));
    }

    [Theory]
    [InlineData(44_100, 16_384)]
    [InlineData(32_000, 16_384)]
    [InlineData(32_000, 32_767)]
    public void QuietSongWithAPeak_IsRaisedNoFurtherThanThePeakAllows(int rate, short peak)
    {
        // Two equal samples in a row overshoot when they are resampled.
        var song = Sound.Tones(2, 0.01, [1000], rate);
        song.AsSpan(400, 4).Fill(peak);
        _agent.With("1.wav", Media.Wav(song, rate));
        MeasureAll();

        var played = _agent.Play(1);

        Assert.Equal(0.01 * 32_768 / peak, Sound.Level(played.AsSpan(^Sound.Rate), 1000), 0.0005);
        Assert.InRange(played.Max(), 30_000, 32_500);
    }

    [Fact]
    public void Measurement_OutlastsARestartAMoveAndARetag()
    {
        _agent.With("1.wav", Sine(0.9));
        MeasureAll();
        _agent.Process.Stop();
        File.Delete(_agent.Folder["music/1.wav"]);
        _agent.With("moved.wav", Media.Wav(Sound.Tones(0.6, 0.9, [1000]), Sound.Rate, "INAM=New"));

        // Only the stored row can give this level.
        Tool.Run("sqlite3", _agent.Database, "UPDATE loudness SET lufs = -6").Succeeded();

        Assert.Equal(0.9 * Math.Pow(10, -12 / 20.0), Sound.Level(_agent.Start().Play(1), 1000), 0.002);
    }

    [Fact]
    public void SongThatBeginsUnmeasured_GlidesToTheReference()
    {
        _agent.With("1.wav", Media.Wav(Sound.Tones(90, 0.9, [1000]))).Start();
        _agent.Snmp.Set("auHwCtlVolume.0 = 100");

        _agent.Snmp.Set("jbReplayGain.0 = auto " + Agent.Asking(1));

        _agent.WaitUntil(() => Levels() is [.., var last] && Math.Abs(last - Reference) < 0.002);
        var levels = Levels();
        Assert.InRange(levels.Max(), 0.12, 0.46);
        Assert.All(levels.Zip(levels.Skip(1)), pair => Assert.Equal(pair.First, pair.Second, 0.02));

        double[] Levels() => [.. _agent.Played.Chunk(8820).SkipLast(1).Select(block => Sound.Level(block, 1000))];
    }

    [Fact]
    public void SongsAboutToPlay_AreMeasuredFirstAndNoneBeforeTheModeIsUsed()
    {
        _agent.With("1.wav", Sine(0.1)).With("2.wav", Sine(0.2)).With("3.wav", Sine(0.3)).With("4.wav", Sine(0.4)).Start().Process.Stop();
        const string noteOrder =
            "CREATE TABLE noted (peak); CREATE TRIGGER note AFTER INSERT ON loudness BEGIN INSERT INTO noted VALUES (new.peak); END";
        Tool.Run("sqlite3", _agent.Database, noteOrder).Succeeded();
        _agent.Start().Snmp.Set("jbReplayGain.0 = track");
        _agent.Play(1);
        _agent.Snmp.Set("jbPlayState.0 = paused");
        _agent.Request(4, 2);
        Assert.Equal(("0", "0"), (_agent.Snmp.Get("jbSongsUnmeasured.0"), RowsStored()));

        _agent.Snmp.Set("jbReplayGain.0 = auto");

        _agent.WaitUntil(() => _agent.Snmp.Get("jbSongsUnmeasured.0") == "0");
        Assert.Equal(["0.4", "0.2", "0.1", "0.3"], Query("SELECT round(peak, 1) FROM noted ORDER BY rowid"));
    }

    [Fact]
    public void NewSong_IsMeasuredAndOneThatFailsIsLoggedAndPlaysCautiously()
    {
        _agent.With("1.wav", Sine(0.5)).Start().Process.Stop();
        Tool.Run("sqlite3", _agent.Database, "UPDATE song SET fingerprint = 7").Succeeded();
        _agent.Start().Snmp.Set("auHwCtlVolume.0 = 100 jbReplayGain.0 = auto");
        _agent.Process.WaitFor("1.wav could not be measured");

        _agent.With("2.wav", Sine(0.9));

        _agent.WaitUntil(() => RowsStored() == "1" && _agent.Snmp.Get("jbSongsUnmeasured.0") == "1");
        Assert.Equal(0.25, Sound.Level(_agent.Play(1), 1000), 0.002);
    }

    public void Dispose() => _agent.Dispose();

    private static byte[] Sine(double amplitude) => Media.Wav(Sound.Tones(0.6, amplitude, [1000]));

    private void MeasureAll()
    {
        _agent.Start().Snmp.Set("auHwCtlVolume.0 = 100 jbReplayGain.0 = auto");
        _agent.WaitUntil(() => _agent.Snmp.Get("jbSongsUnmeasured.0") == "0");
    }

    private string RowsStored() => Query("SELECT count(*) FROM loudness")[0];

    private string[] Query(string sql) => Tool.Run("sqlite3", "-readonly", "-cmd", ".timeout 10000", _agent.Database, sql).Succeeded().Lines;
}
