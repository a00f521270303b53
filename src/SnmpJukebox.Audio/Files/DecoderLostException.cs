namespace SnmpJukebox.Audio.Files;

/// <summary>
/// The decoder's process died, hung or could not read the file. The machine may be to blame, so it is an I/O fault.
/// The message is a clause.
/// </summary>
internal sealed class DecoderLostException(string reason) : IOException(reason);
