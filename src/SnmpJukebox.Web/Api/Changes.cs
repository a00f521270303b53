using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <param name="Snmpset">A line that does the same over SNMP. Empty if one line cannot.</param>
internal sealed record Done(string Snmpset);

/// <summary>Runs a request's steps in one transaction, as a SET's are.</summary>
internal sealed class Changes(Jukebox jukebox, string snmpTarget)
{
    private const int FirstZone = 0;

    /// <param name="zone">Null for a change that belongs to no zone, which runs in the first that the visitor may use.</param>
    public Done Make(HttpContext context, string? zone, Step step) => Make(context, zone, _ => [step]);

    /// <param name="plan">Gives the steps. It runs within the transaction, so what it reads of the state still holds for them.</param>
    public Done Make(HttpContext context, string? zone, Func<Transaction, IEnumerable<Step>> plan) =>
        Make(context, zone, plan, (_, snmpset) => new Done(snmpset));

    /// <param name="reply">Gets the transaction once it is committed, and the snmpset line.</param>
    public T Make<T>(HttpContext context, string? zone, Func<Transaction, IEnumerable<Step>> plan, Func<Transaction, string, T> reply)
    {
        var actor = Visitor.Of(context).Actor;
        var number = zone is null ? jukebox.State.FirstZoneOf(actor.Zones) : ZoneNames.NumberOf(jukebox.State, zone, context);
        using var transaction = jukebox.Begin(number, actor);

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
                throw Refusals.ProblemOf(refusal, step, transaction.Explanation);
            }
        }

        var community = number == FirstZone ? "$COMMUNITY" : $"$COMMUNITY@{transaction.Zone.Name}";
        if (!transaction.TryCommit())
        {
            throw new ProblemException(
                StatusCodes.Status507InsufficientStorage, "The change could not be stored; the agent's log says why.");
        }

        return reply(transaction, SnmpsetLine(community, context.Request.Host.Host, steps));
    }

    private string SnmpsetLine(string community, string host, IEnumerable<Step> steps)
    {
        var bindings = steps.SelectMany(step => step.Bindings).ToList();
        if (bindings.Count > Snmpset.MostBindings)
        {
            return "";
        }

        var target = snmpTarget.Replace("*", host, StringComparison.Ordinal);
        return $"snmpset -v2c -c \"{community}\" -m SNMP-JUKEBOX-MIB -- {target} {string.Join(' ', bindings)}";
    }
}
