using SnmpJukebox.Audio.Decoders;
using SnmpJukebox.Core.Library.Tags;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Tests;

public sealed class MessyFolderTests : IDisposable
{
    private readonly FakeMusic _music = new();

    [Fact]
    public void WhatIsNoSong_NeitherEndsNorStallsNorDoublesTheScan()
    {
        _music.Add("a/LOUD.MP3", recording: 1).Add("a/._LOUD.MP3", recording: 1).Add("a/empty.mp3", []).Add("a/rip.mp3", [.. "Exact Audio Copy V1.6"u8])
            .Add("a/cover.jpg", recording: 2).Add("...And More/b.mp3", recording: 3).Add("../outside/c.mp3", recording: 4).Add("../beside.mp3", recording: 5);
        Tool.Run("sh", ["-c", """
            mkfifo a/fifo.mp3 && ln -s fifo.mp3 a/to-fifo.mp3 && ln -s .. a/up && ln -s .. above && ln -s a 0-alias && ln -s a/LOUD.MP3 0-twin.mp3 &&
            ln -s self self && ln -s nowhere dangling.mp3 && ln -s ../outside linked && ln -s ../outside linked-again
            """], null, _music.Root).Succeeded();

        Assert.Equal("1=...And More/b.mp3 2=a/LOUD.MP3 3=linked/c.mp3", _music.Ids());
        Assert.Equal(
            [
                "a/empty.mp3: it is empty, or not a regular file",
                "a/fifo.mp3: it is empty, or not a regular file",
                "a/rip.mp3: it is not audio in a format that plays",
                "dangling.mp3: it is a link to nothing",
                "self: it could not be read (its links go in a circle)",
            ],
            _music.Skipped.Select(skipped => $"{skipped.File.Path}: {skipped.Reason}").Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("APIC", 0, 8, "Tagged")]
    [InlineData("APIC", 0x80, 8, "Tagged")]
    [InlineData("PRIV", 0, 8, "Tagged")]
    [InlineData("APIC", 0, 33, "a")]
    public void LargeFrame_IsNeverLoadedAndPastTheLimitCostsOnlyTheTags(string id, byte tagFlags, int megabytes, string title)
    {
        var tag = Id3.V2(3, (id, [0, .. "image/png\0"u8, 3, 0, .. new byte[megabytes << 20]]), ("TIT2", [0, .. "Tagged"u8]));
        tag[5] = tagFlags;
        _music.Add("a.mp3", [.. tag, .. Media.SilentMp3(10)]);
        var before = GC.GetAllocatedBytesForCurrentThread();

        using var file = AudioFile.Open(_music["a.mp3"]);
        var tags = new TagReader(LegacyText.Auto).Read(file, "a.mp3");

        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 1 << 20);
        Assert.Equal(title, tags.Title.Value);
    }

    public void Dispose() => _music.Dispose();
}
