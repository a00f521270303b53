namespace SnmpJukebox.Controllers.Qsonix;

/// <summary>A command is not carried out. The language has no reply for that, so the sentence goes to the log.</summary>
internal sealed class RefusedException(string sentence) : Exception(sentence);
