namespace SnmpJukebox.EndToEnd.Tests.WebPage;

/// <summary>The library of the page's tests. Its named songs last six minutes, so a queue of them stands still.</summary>
internal static class VenueMusic
{
    public const string Markup = WebAgent.HostileTitle;
    public const int Singles = 70;

    private static readonly string LongStart = string.Concat(Enumerable.Repeat("Concerto for two violins in D minor, ", 6));

    public static void Write(Agent agent)
    {
        var written = 0;
        Song("Trees/Grove/c.mp3", "Amber", "TPE1=Trees", "TALB=Grove", "TRCK=1", "TCON=Folk", "TYER=1999");
        Song("Trees/Grove/b.mp3", "Birch", "TPE1=Trees", "TALB=Grove", "TRCK=2", "TCON=Folk", "TYER=1999");
        Song("Trees/Grove/a.mp3", "Cedar", "TPE1=Trees", "TALB=Grove", "TRCK=3", "TCON=Folk", "TYER=1999");
        Song("Trees/Seasons/1.mp3", "Spring", "TPE1=Trees", "TALB=Seasons", "TRCK=1", "TPOS=1", "TCON=Jazz", "TYER=2005");
        Song("Trees/Seasons/2.mp3", "Winter", "TPE1=Trees", "TALB=Seasons", "TRCK=1", "TPOS=2", "TCON=Jazz", "TYER=2005");
        Song("Markup/1.mp3", Markup, $"TPE1={Markup}", $"TALB={Markup}", $"TCON={Markup}");
        Song("Long/1.mp3", $"{LongStart}Vivace", $"TPE1={new string('W', 120)}", "TALB=Violins");
        Song("Long/2.mp3", $"{LongStart}Largo", $"TPE1={new string('W', 120)}", "TALB=Violins");
        for (var single = 1; single <= Singles; single++)
        {
            var tags = Id3.V23($"TIT2=Tune {single:00}", "TPE1=Various", $"TALB=Single {single:00}");
            agent.With($"Various/{single}/1.mp3", [.. tags, .. Media.SilentMp3(40, ++written)]);
        }

        Tool.Run("ffmpeg", "-f", "lavfi", "-i", "testsrc=size=800x800", "-frames:v", "1", agent.Folder["music/Trees/Grove/cover.jpg"])
            .Succeeded();

        void Song(string path, string title, params string[] tags) =>
            agent.With(path, [.. Id3.V23([$"TIT2={title}", .. tags]), .. Media.SilentMp3(10_000, ++written)]);
    }
}
