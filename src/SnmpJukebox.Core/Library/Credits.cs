namespace SnmpJukebox.Core.Library;

/// <summary>The tags that a licensing body asks for. They are read from the file when it plays. What is not tagged is empty.</summary>
internal sealed record Credits(string Composer, string Isrc)
{
    public static Credits None { get; } = new("", "");
}
