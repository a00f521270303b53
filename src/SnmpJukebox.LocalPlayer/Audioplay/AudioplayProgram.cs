using System.CommandLine;
using SnmpJukebox.Core.Library.Playlists;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.LocalPlayer.Audioplay;

/// <summary>Sun's audioplay: `play` with no keys, no chatter, and Sun's way with AUDIOPATH.</summary>
internal static class AudioplayProgram
{
    public const string Name = "audioplay";
    public const string Usage = "usage: audioplay [-iV] [-v vol] [-d dev] [file ...]";

    public static int Run(string[] arguments)
    {
        var play = new PlayCommand();
        var parsed = play.Parse([play.Name, .. arguments], new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (parsed.Errors is [.., var error])
        {
            throw CommandException.Usage(error.Message, Usage);
        }

        var options = play.Read(parsed);
        options = options with
        {
            Names = Array.ConvertAll(options.Names, InAudioPath),
            Output = OutputChoice.WithoutDeviceFile(options.Output),
            IsPlain = true,
            ProgramName = Name,
        };
        return new PlayRun(options).Run();
    }

    // Unlike `play`, it looks in the current folder only where AUDIOPATH says so.
    private static string InAudioPath(string name)
    {
        var saysWhereItIs = name is "-" or ['.', '/', ..] or ['.', '.', '/', ..] || PlaylistUrl.IsStream(name);
        if (saysWhereItIs || Environment.GetEnvironmentVariable("AUDIOPATH") is not [_, ..] folders)
        {
            return name;
        }

        var places = Array.ConvertAll(folders.Split(Path.PathSeparator), folder => Path.GetFullPath(Path.Combine(folder, name)));
        return places.FirstOrDefault(Path.Exists, places[0]);
    }
}
