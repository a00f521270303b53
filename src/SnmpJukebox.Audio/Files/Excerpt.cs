namespace SnmpJukebox.Audio.Files;

/// <summary>A stretch of a file's audio that is played as a song. The default is all of it.</summary>
/// <param name="End">Null for the end of the file.</param>
internal readonly record struct Excerpt(TimeSpan Start, TimeSpan? End);
