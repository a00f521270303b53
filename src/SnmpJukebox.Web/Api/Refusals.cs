using SnmpJukebox.Core.Commands;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <summary>The jukebox's refusals as HTTP has them.</summary>
internal static class Refusals
{
    public static int StatusOf(Refusal refusal) => refusal switch
    {
        Refusal.NotAllowed => StatusCodes.Status403Forbidden,
        Refusal.UnknownId or Refusal.NoSuchEntry => StatusCodes.Status404NotFound,
        _ => StatusCodes.Status409Conflict,
    };

    /// <param name="explanation">The jukebox's own sentence, if it has one.</param>
    public static ProblemException ProblemOf(Refusal refusal, Step step, string? explanation)
    {
        var status = refusal == Refusal.Full ? step.StatusWhenFull : StatusOf(refusal);
        return new ProblemException(status, explanation ?? SentenceOf(refusal, step));
    }

    private static string SentenceOf(Refusal refusal, Step step) => refusal switch
    {
        Refusal.NotAllowed => step.WhenNotAllowed,
        Refusal.UnknownId => step.WhenUnknown,
        Refusal.NoSuchEntry => "That has gone.",
        Refusal.Full => "There is no room for more.",
        Refusal.ReadOnly => "That playlist is a file, and music folders are only ever read.",
        Refusal.PlaceNotFree => "That name is taken.",
        _ => step.WhenNotNow,
    };
}
