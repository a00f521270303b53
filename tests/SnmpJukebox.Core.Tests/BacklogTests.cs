using Microsoft.Extensions.Time.Testing;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Audio.Measuring;
using SnmpJukebox.Core.Levelling;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Tests;

public sealed class BacklogTests : IDisposable
{
    private readonly FakeMusic _music = new();
    private readonly TempFolder _folder = new();
    private readonly FakeTimeProvider _time = new();
    private readonly Database _database;
    private readonly MeasuredGains _gains;
    private readonly Backlog _backlog;

    public BacklogTests()
    {
        _database = Database.Open(_folder.Write("test.db", []), Schema.Steps);
        _gains = new MeasuredGains(new LoudnessStore(_database));
        _backlog = new Backlog(_gains, _time);
    }

    [Fact]
    public void TaggedAndMeasuredSongsAndCopies_AreLeftOut()
    {
        _music.Add("1.mp3", 1, "TXXX=REPLAYGAIN_TRACK_GAIN\0\uFEFF-3 dB").Add("2.mp3", 2).Add("3.mp3", 3).Add("4.mp3", 3);
        var catalogue = Scan();
        _gains.Add(catalogue.Find(2)!, new Measurement(-10, 1));

        _backlog.Follow(catalogue);

        Assert.Equal(1, _backlog.Count);
        Assert.Equal("3.mp3", _backlog.Take()?.File.Path);
        Assert.Null(_backlog.Take());
    }

    [Fact]
    public void SongThatFails_StaysCountedAndComesAgainInTheNextRound()
    {
        _music.Add("1.mp3", 1);
        var catalogue = Scan();
        _backlog.Follow(catalogue);
        var song = _backlog.Take()!;

        _backlog.SetAside(song);
        _backlog.PutBack(song);
        _backlog.Follow(catalogue);
        Assert.Equal((null, false, 1), (_backlog.Take(), _backlog.Wants(song), _backlog.Count));

        _time.Advance(Backlog.RoundLength);
        _backlog.Follow(catalogue);
        Assert.Same(song, _backlog.Take());
    }

    [Fact]
    public void MeasurementThatCannotBeStored_StillServesAndStaysInTheBacklog()
    {
        _music.Add("1.mp3", 1);
        var catalogue = Scan();
        var song = catalogue.Find(1)!;
        _database.Execute("PRAGMA query_only = ON");

        Assert.Throws<StorageException>(() => _gains.Add(song, new Measurement(-10, 1)));

        _backlog.Follow(catalogue);
        Assert.Equal(-8, _gains.Find(song)?.Decibels);
        Assert.Same(song, _backlog.Take());
    }

    [Fact]
    public void FileReplacedSinceTheScan_IsNotMeasuredAsTheOldSong()
    {
        var song = _music.Add("1.mp3", 1).Scan().Single();
        _music.Add("1.mp3", 2);

        Assert.Throws<BadAudioException>(() => SongLoudness.Measure(song, () => true));
    }

    [Fact]
    public void FileCutShort_IsMeasuredAsFarAsItPlays()
    {
        var whole = ShortenWriter.Encode(Sound.Tones(2, 0.1, [1000]));
        var song = _music.Add("1.shn", whole[..(whole.Length / 2)]).Scan().Single();

        Assert.Equal(-20, SongLoudness.Measure(song, () => true)?.Lufs ?? 0, 0.1);
    }

    public void Dispose()
    {
        _database.Dispose();
        _folder.Dispose();
        _music.Dispose();
    }

    private Catalogue Scan() => new(_music.Scan(), [], new GroupIds([]), []);
}
