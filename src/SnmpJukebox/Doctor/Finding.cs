namespace SnmpJukebox.Doctor;

internal enum Grade
{
    Ok,

    /// <summary>Worth knowing, and perhaps meant.</summary>
    Note,
    Mend,
}

/// <summary>One line of `doctor`.</summary>
internal sealed record Finding(Grade Grade, string Subject, string Sentence)
{
    public static Finding Ok(string subject, string sentence) => new(Grade.Ok, subject, sentence);

    public static Finding Note(string subject, string sentence) => new(Grade.Note, subject, sentence);

    public static Finding Mend(string subject, string sentence) => new(Grade.Mend, subject, sentence);

    public override string ToString() => $"{(Grade == Grade.Mend ? "MEND" : $"{Grade}".ToLowerInvariant()),-4}  {Subject,-8}  {Sentence}";
}
