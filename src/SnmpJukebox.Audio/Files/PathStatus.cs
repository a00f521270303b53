namespace SnmpJukebox.Audio.Files;

/// <summary>What is at a path.</summary>
/// <param name="IsFolder">Also for a link to one. The length and the time of a link are its own.</param>
/// <param name="Modified">In UTC ticks.</param>
internal readonly record struct PathStatus(bool IsFolder, bool IsLink, long Length, long Modified);
