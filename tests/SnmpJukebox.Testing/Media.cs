using System.Text;

namespace SnmpJukebox.Testing;

/// <summary>Makes audio files.</summary>
public static class Media
{
    /// <param name="info">LIST INFO fields, such as "INAM=Title".</param>
    public static byte[] Wav(short[] stereo, int rate = Sound.Rate, params string[] info) =>
        Chunk("RIFF", [
            .. "WAVE"u8,
            .. Chunk("fmt ", [1, 0, 2, 0, .. BitConverter.GetBytes(rate), .. BitConverter.GetBytes(rate * 4), 4, 0, 16, 0]),
            .. info.Length == 0 ? [] : Chunk("LIST", [.. "INFO"u8, .. info.SelectMany(field => Chunk(field[..4], Encoding.UTF8.GetBytes(field[5..] + "\0")))]),
            .. Chunk("data", Sound.ToBytes(stereo))]);

    public static byte[] Chunk(string id, byte[] body) =>
        [.. Encoding.ASCII.GetBytes(id), .. BitConverter.GetBytes(body.Length), .. body, .. new byte[body.Length % 2]];

    /// <summary>Silent MP3 at 32 kbit/s and 32 kHz, 36 ms a frame. The seed is hidden in it, to make it a recording of its own.</summary>
    public static byte[] SilentMp3(int frames, int seed = 0)
    {
        byte[] frame = [0xFF, 0xFB, 0x18, 0xC0, .. new byte[136], .. BitConverter.GetBytes(seed)];
        return [.. Enumerable.Repeat(frame, frames).SelectMany(bytes => bytes)];
    }

    public static string Lame(string path, short[] stereo, params string[] options) =>
        Encode(path, stereo, Sound.Rate, source => Tool.Run("lame", ["--quiet", .. options, source, path]));

    public static string Ffmpeg(string path, short[] stereo, string options = "", int rate = Sound.Rate) =>
        Encode(path, stereo, rate, source => Tool.Run("ffmpeg", ["-v", "error", "-y", "-i", source, .. options.Split(' ', StringSplitOptions.RemoveEmptyEntries), path]));

    /// <summary>What ffmpeg makes of a file, with its own rate and channels.</summary>
    public static short[] DecodeWithFfmpeg(string path)
    {
        using var scratch = new TempFolder();
        Tool.Run("ffmpeg", "-v", "error", "-i", path, "-f", "s16le", scratch["out"]).Succeeded();
        return System.Runtime.InteropServices.MemoryMarshal.Cast<byte, short>(File.ReadAllBytes(scratch["out"])).ToArray();
    }

    private static string Encode(string path, short[] stereo, int rate, Func<string, ToolResult> encoder)
    {
        using var scratch = new TempFolder();
        encoder(scratch.Write("source.wav", Wav(stereo, rate))).Succeeded();
        return path;
    }
}
