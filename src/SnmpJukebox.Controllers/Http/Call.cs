using Microsoft.AspNetCore.Http;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Web.Admission;
using SnmpJukebox.Web.Api;

namespace SnmpJukebox.Controllers.Http;

/// <summary>One request, and who has made it. Its changes go through <see cref="Change"/>, so none can miss the browsers' rule.</summary>
internal sealed record Call(Jukebox Jukebox, HttpRequest Request, Actor Actor, Parameters Parameters)
{
    /// <summary>Runs the command in a transaction, and returns once that is on disk.</summary>
    /// <exception cref="ProblemException">Nothing has changed.</exception>
    public void Change(int zone, Func<Transaction, Refusal> command)
    {
        if (!BrowserRule.MayChange(Request))
        {
            throw new ProblemException(StatusCodes.Status403Forbidden, "A browser may change things only from this server's own pages.");
        }

        using var transaction = Jukebox.Begin(zone, Actor);
        var refusal = command(transaction);
        if (refusal != Refusal.None)
        {
            var step = new Step(command) { WhenNotAllowed = "Your level of access does not allow that." };
            throw Refusals.ProblemOf(refusal, step, transaction.Explanation);
        }

        if (!transaction.TryCommit())
        {
            throw new ProblemException(
                StatusCodes.Status507InsufficientStorage, "The change could not be stored; the agent's log says why.");
        }
    }
}
