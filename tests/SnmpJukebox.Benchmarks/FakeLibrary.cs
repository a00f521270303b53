namespace SnmpJukebox.Benchmarks;

/// <summary>Tagged MP3 files, ten to an album and five albums to an artist.</summary>
internal static class FakeLibrary
{
    private static readonly string[] Words =
        "Amber Bridge Café Dancing Echo Falling Golden Harbour Island Journey Kingdom Lantern Midnight Northern Ocean Paper Quiet River Silver Thunder Under Velvet Winter Yellow".Split(' ');

    private static readonly string[] Genres = ["Rock", "Jazz", "Pop", "Folk", "Classical", "Electronic", "Blues"];

    public static void Write(string folder, int songs, int frames)
    {
        for (var song = 0; song < songs; song++)
        {
            var (album, track) = (song / 10, (song % 10) + 1);
            var (artist, albumTitle, title) = ($"{Name(album / 5, 2)} {album / 5}", Name(album, 3), Name(song, 4));
            var tags = Id3.V23($"TIT2={title}", $"TPE1={artist}", $"TALB={albumTitle}", $"TRCK={track}/10", $"TYER={1960 + (album % 60)}", $"TCON={Genres[album % Genres.Length]}");
            var place = Directory.CreateDirectory(Path.Join(folder, artist, albumTitle)).FullName;
            File.WriteAllBytes(Path.Join(place, $"{track:00} - {title}.mp3"), [.. tags, .. Media.SilentMp3(frames, seed: song)]);
        }
    }

    private static string Name(int number, int words) =>
        string.Join(' ', Enumerable.Range(0, words).Select(place => Words[(number / (int)Math.Pow(Words.Length, place)) % Words.Length]));
}
