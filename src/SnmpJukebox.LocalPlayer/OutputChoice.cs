using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Core.Library.Scanning;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.LocalPlayer;

/// <summary>Where the sound goes.</summary>
internal static class OutputChoice
{
    /// <param name="flag">A card's name or an output. Without it, AUDIODEV serves, or else the default card.</param>
    public static OutputSpec Of(string? flag)
    {
        var device = flag ?? (Environment.GetEnvironmentVariable("AUDIODEV") is [_, ..] named ? named : "device");
        return OutputSpec.TryParse(device, out var output) ? output : new OutputSpec(OutputKind.Device, Operand.Check(device));
    }

    /// <summary>Other players name a card by its device file, which we would wait for in vain.</summary>
    public static OutputSpec WithoutDeviceFile(OutputSpec output) => output switch
    {
        { Kind: OutputKind.Device, Target: "/dev/audio" or "/dev/dsp" } => new OutputSpec(OutputKind.Device),
        { Kind: OutputKind.Device, Target: ['/', ..] } =>
            throw CommandException.Usage($"{output.Target} names no card; give one that `snmpjukebox devices` lists, or pipe:PATH."),
        _ => output,
    };

    /// <summary>Gives the tracks back, unless the output would write over one of them.</summary>
    public static List<Track> Spare(OutputSpec output, List<Track> tracks)
    {
        if (output.FilePath is not { } path)
        {
            return tracks;
        }

        var written = RealPath.Of(path);
        return tracks.Exists(track => track.Url is null && RealPath.Of(track.Path) == written)
            ? throw CommandException.Usage($"The output {path} cannot also be a file to play; name another.")
            : tracks;
    }
}
