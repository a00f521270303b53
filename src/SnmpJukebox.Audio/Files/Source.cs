namespace SnmpJukebox.Audio.Files;

/// <summary>A file that is being parsed.</summary>
/// <param name="Content">What lies between the tags at its edges.</param>
/// <param name="Tags">Each parser adds those that it finds.</param>
internal sealed record Source(string Path, Stream Stream, ByteRange Content, List<TagBlock> Tags);
