namespace SnmpJukebox.Web.Admission;

/// <summary>Turns a request away, with a sentence for the person who made it.</summary>
internal sealed class ProblemException(int status, string sentence) : Exception(sentence)
{
    public int Status => status;

    public int? RetryAfterSeconds { get; init; }

    public static ProblemException Invalid(string sentence) => new(StatusCodes.Status400BadRequest, sentence);

    public static ProblemException NotFound(string what) => new(StatusCodes.Status404NotFound, $"There is no such {what}.");
}
