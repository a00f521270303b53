namespace SnmpJukebox.Audio.Files;

/// <summary>Where the music lies in all that decodes, between the encoder's delay and its padding.</summary>
internal sealed record Trim(TimeSpan Start, TimeSpan Length);
