namespace SnmpJukebox.Core.Library;

/// <summary>A playlist in a music folder.</summary>
/// <param name="Paths">One to a line, in the stored form of a PlaylistLine.</param>
internal sealed record PlaylistFile(MusicFile File, FileStamp Stamp, string Paths);
