namespace SnmpJukebox.Core.Announcing;

// The numbers are the MIB's and the database's.
internal enum Priority
{
    Routine = 1,
    Normal = 2,
    Emergency = 3,
}

/// <summary>What is to be announced, and how. It has a message or a text, and the other is empty.</summary>
internal sealed record AnnouncementRequest
{
    public const int UntilCancelled = 0;
    public const int MostRepeats = 1000;
    public const string EveryZone = "*";

    public string Message { get; init; } = "";

    public string Text { get; init; } = "";

    /// <summary>Names of zones and groups with commas between, or <see cref="EveryZone"/>. Empty is the sender's own.</summary>
    public string Zones { get; init; } = "";

    public Priority Priority { get; init; } = Priority.Normal;

    /// <summary>Null for each zone's own level.</summary>
    public int? Volume { get; init; }

    public int Repeat { get; init; } = 1;

    public bool IsSpeech => Message == "";

    public bool IsEmergency => Priority == Priority.Emergency;

    /// <summary>The message's name, or the text.</summary>
    public string Summary => IsSpeech ? Text : Message;

    /// <summary>A sentence on why no jukebox could take it, or null.</summary>
    public string? FindFlaw()
    {
        if (Message != "" && Text != "")
        {
            return "Give a message or a text, not both.";
        }

        if (Volume is < 0 or > 100)
        {
            return "The volume is from 0 to 100.";
        }

        if (Repeat is < 0 or > MostRepeats)
        {
            return $"Repeat it 1 to {MostRepeats} times, or 0 for until it is cancelled.";
        }

        return IsSpeech ? SpokenText.FindFlaw(Text) : null;
    }

    /// <summary>In a zone that has both waiting, one will do.</summary>
    public bool SaysTheSameAs(AnnouncementRequest other) =>
        IsSpeech && Text == other.Text && Priority == other.Priority && Volume == other.Volume && Repeat == other.Repeat;

    public override string ToString()
    {
        const int MostLogged = 80;
        var text = Text.Length > MostLogged ? Text[..MostLogged] + "..." : Text;
        return $"{(IsSpeech ? $"\"{text}\"" : $"message {Message}")} ({Priority.ToString().ToLowerInvariant()})";
    }
}
