using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <param name="Snmpset">A line that does the same over SNMP.</param>
internal sealed record Done(string Snmpset);

/// <summary>Runs a request's steps in one transaction, as a SET's are.</summary>
internal sealed class Changes(Jukebox jukebox, string snmpTarget)
{
    private const int FirstZone = 0;

    /// <param name="zone">Null for a change that belongs to no zone.</param>
    public Done Make(HttpContext context, string? zone, Step step) => Make(context, zone, _ => [step]);

    /// <param name="plan">Gives the steps. It runs within the transaction, so what it reads of the state still holds for them.</param>
    public Done Make(HttpContext context, string? zone, Func<Transaction, IEnumerable<Step>> plan)
    {
        var number = zone is null ? FirstZone : ZoneNames.NumberOf(jukebox.State, zone);
        using var transaction = jukebox.Begin(number, Visitor.Of(context).Actor);

        // Every value is checked before the first step runs.
        var steps = plan(transaction).ToList();
        if (steps.Count == 0)
        {
            throw ProblemException.Invalid("The body names nothing to change.");
        }

        foreach (var step in steps)
        {
            var refusal = step.Run(transaction);
            if (refusal != Refusal.None)
            {
                throw Explain(refusal, step);
            }
        }

        var community = number == FirstZone ? "$COMMUNITY" : $"$COMMUNITY@{transaction.Zone.Name}";
        if (!transaction.TryCommit())
        {
            throw new ProblemException(
                StatusCodes.Status507InsufficientStorage, "The change could not be stored; the agent's log says why.");
        }

        return new Done(SnmpsetLine(community, context.Request.Host.Host, steps));
    }

    private static ProblemException Explain(Refusal refusal, Step step) => refusal switch
    {
        Refusal.NotAllowed => new(StatusCodes.Status403Forbidden, "You may ask for songs, vote, and remove your own, but not do that."),
        Refusal.UnknownId => new(StatusCodes.Status404NotFound, "That is not in the library, or has no songs."),
        Refusal.NoSuchEntry => new(StatusCodes.Status404NotFound, "That has gone."),
        Refusal.Full => new(StatusCodes.Status409Conflict, "There is no room for more."),
        Refusal.ReadOnly => new(StatusCodes.Status409Conflict, "That playlist is a file, and music folders are only ever read."),
        Refusal.PlaceNotFree => new(StatusCodes.Status409Conflict, "That name is taken."),
        _ => new(StatusCodes.Status409Conflict, step.WhenNotNow),
    };

    private string SnmpsetLine(string community, string host, IEnumerable<Step> steps)
    {
        var target = snmpTarget.Replace("*", host, StringComparison.Ordinal);
        var bindings = string.Join(' ', steps.SelectMany(step => step.Bindings));
        return $"snmpset -v2c -c \"{community}\" -m SNMP-JUKEBOX-MIB -- {target} {bindings}";
    }
}
