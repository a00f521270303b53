namespace SnmpJukebox.Core.Library;

/// <summary>The tags that a licensing body asks for. The library does not keep them. What is not tagged is empty.</summary>
internal sealed record Credits(string Composer, string Isrc)
{
    public static Credits None { get; } = new("", "");
}
