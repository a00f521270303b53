namespace SnmpJukebox.Core.Library;

/// <summary>An .m3u file in a music folder.</summary>
/// <param name="Paths">As it spells them, one to a line.</param>
internal sealed record PlaylistFile(MusicFile File, FileStamp Stamp, string Paths);
