using SnmpJukebox.Audio.Outputs;

namespace SnmpJukebox.Core;

/// <summary>Knows why a zone is not heard although its output takes samples. Its zone's bookkeeper uses it.</summary>
/// <param name="shortcoming">A sentence on why the output is only a stand-in for as long as it runs, if it is.</param>
internal sealed class ZoneCard(IAudioOutput output, OutputSpec spec, string? shortcoming)
{
    private readonly MixerWatch? _mixer = output is ICardOutput card ? new MixerWatch(card) : null;

    // It changes only in NoteArrival, so that health, receipts and the play log change together.
    private string? _absence = (output as AwaitedCard)?.Absence;

    public bool IsStandIn => shortcoming is not null || _absence is not null;

    /// <summary>As the settings spell it.</summary>
    public string OutputName => $"{(_absence is null ? spec : new OutputSpec(OutputKind.Null))}";

    /// <summary>True once, when the awaited card has come.</summary>
    public bool NoteArrival()
    {
        var wasAbsent = _absence is not null;
        _absence = (output as AwaitedCard)?.Absence;
        return wasAbsent && _absence is null;
    }

    /// <summary>A sentence, or null.</summary>
    public string? FindTrouble() => (_absence ?? _mixer?.FindSilence()) is { } cause ? $"Nothing is heard: {cause}." : shortcoming;
}
