namespace SnmpJukebox.Core.Commands;

/// <summary>What became of a command.</summary>
/// <param name="Explanation">A sentence for the person who was refused, where the refusal alone does not say enough.</param>
internal sealed record Verdict(Refusal Refusal, string? Explanation);
