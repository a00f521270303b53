namespace SnmpJukebox.Audio.Outputs;

/// <summary>A playback control of a hardware mixer. It is muted, or at zero, only if all its channels are.</summary>
internal sealed record MixerControl(string Name, bool IsMuted, bool IsAtZero)
{
    // All sound passes each of these.
    private static readonly string[] MainNames = ["Master", "PCM"];

    // Sound needs only one of these.
    private static readonly string[] SocketNames = ["Speaker", "Headphone", "Headset", "Line Out", "Front"];

    // These are rightly off while music plays.
    private static readonly string[] OtherPaths = ["Mic", "Sidetone", "Line", "Beep", "IEC958"];

    private bool IsSilent => IsMuted || IsAtZero;

    private string Fault => $"{Name} is {(IsMuted ? "muted" : "at zero")}";

    /// <summary>A clause on what silences the card, with the command that mends it. Null unless the silence is sure.</summary>
    /// <param name="cardId">Null for ALSA's default mixer.</param>
    public static string? DescribeSilence(IReadOnlyList<MixerControl> controls, string? cardId)
    {
        var culprits = CulpritsAmong(controls);
        if (culprits is [])
        {
            return null;
        }

        var faults = string.Join(" and ", culprits.Select(control => control.Fault));
        var commands = string.Join("; ", culprits.Select(control => control.Mend(cardId)));
        return $"{faults} in the sound card's mixer; run `{commands}`";
    }

    private static List<MixerControl> CulpritsAmong(IReadOnlyList<MixerControl> controls)
    {
        if (controls is [var only] && !OtherPaths.Any(path => only.Name.Contains(path, StringComparison.Ordinal)))
        {
            return only.IsSilent ? [only] : [];
        }

        var culprits = controls.Where(control => control.IsSilent && MainNames.Contains(control.Name)).ToList();
        var sockets = controls.Where(control => SocketNames.Contains(control.Name)).ToList();
        return sockets.TrueForAll(socket => socket.IsSilent) ? [.. culprits, .. sockets] : culprits;
    }

    // The name comes from the device, and the line will be pasted into a shell.
    private static string Quoted(string word) => word.All(char.IsAsciiLetterOrDigit) ? word : $"'{word.Replace("'", @"'\''")}'";

    // -M makes the percentage follow the ear: 80% of a control's raw range may be barely audible.
    private string Mend(string? cardId)
    {
        var card = cardId is null ? "" : $" -c {Quoted(cardId)}";
        return $"amixer{card}{(IsAtZero ? " -M" : "")} sset {Quoted(Name)}{(IsAtZero ? " 80%" : "")}{(IsMuted ? " unmute" : "")}";
    }
}
