namespace SnmpJukebox.Audio.Files;

/// <summary>The decoder's process died or hung. The machine may be to blame as well as the file, so it is an I/O fault. The message is a clause.</summary>
internal sealed class DecoderLostException(string reason) : IOException(reason);
