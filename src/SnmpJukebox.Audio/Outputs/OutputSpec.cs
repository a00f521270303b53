using System.Diagnostics.CodeAnalysis;

namespace SnmpJukebox.Audio.Outputs;

public enum OutputKind
{
    Device,
    Pipe,
    Wav,
    Null,
}

/// <summary>An output as users name it: device, device:NAME, pipe:PATH, wav:PATH or null.</summary>
public sealed record OutputSpec(OutputKind Kind, string? Target = null)
{
    public const string Forms = "device, device:NAME, pipe:PATH, wav:PATH or null";

    public string? FilePath => Kind is OutputKind.Pipe or OutputKind.Wav ? Target : null;

    public static bool TryParse(string text, [NotNullWhen(true)] out OutputSpec? spec)
    {
        var parts = text.Split(':', 2);
        spec = (parts[0].ToLowerInvariant(), parts.ElementAtOrDefault(1)) switch
        {
            ("device", (null or [_, ..]) and var name) => new(OutputKind.Device, name),
            ("pipe", [_, ..] path) => new(OutputKind.Pipe, path),
            ("wav", [_, ..] path) => new(OutputKind.Wav, path),
            ("null", null) => new(OutputKind.Null),
            _ => null,
        };
        return spec is not null;
    }

    /// <summary>Touches nothing until the output is opened.</summary>
    public IAudioOutput Create(int sampleRate) => (Kind, Target) switch
    {
        (OutputKind.Device, _) => new DeviceOutput(Target, sampleRate),
        (OutputKind.Pipe, { } path) => new PipeOutput(path, sampleRate),
        (OutputKind.Wav, { } path) => new WavOutput(path, sampleRate),
        _ => new NullOutput(sampleRate),
    };

    public override string ToString() => Kind.ToString().ToLowerInvariant() + (Target is null ? "" : ":" + Target);
}
