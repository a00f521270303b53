using Microsoft.AspNetCore.Http;
using SnmpJukebox.Controllers.Common;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Web.Admission;
using SnmpJukebox.Web.Api;

namespace SnmpJukebox.Controllers.Http;

/// <summary>One request, and who has made it. Its changes go through <see cref="Change"/>, so none can miss the browsers' rule.</summary>
internal sealed record Call(Controller Controller, HttpRequest Request, Actor Actor, Parameters Parameters)
{
    public Jukebox Jukebox => Controller.Jukebox;

    /// <summary>Runs the command in a transaction, and returns once that is on disk.</summary>
    /// <exception cref="ProblemException">Nothing has changed.</exception>
    public void Change(int zone, Func<Transaction, Refusal> command)
    {
        if (!BrowserRule.MayChange(Request))
        {
            throw new ProblemException(StatusCodes.Status403Forbidden, "A browser may change things only from this server's own pages.");
        }

        if (Controller.Run(zone, Actor, command) is { Failure: { } failure, Refusal: var refusal })
        {
            var status = refusal == Refusal.None ? StatusCodes.Status507InsufficientStorage : Refusals.StatusOf(refusal);
            throw new ProblemException(status, failure);
        }
    }
}
