namespace SnmpJukebox.Core.Library.Text;

/// <summary>A file cannot be read for what it is, so that trying again would not help. The message is a clause.</summary>
internal sealed class LastingIOException(string reason) : IOException(reason);
