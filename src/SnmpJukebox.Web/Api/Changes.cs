using System.Text.Json;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <param name="Snmpset">A line that does the same over SNMP.</param>
internal sealed record Done(string Snmpset);

/// <summary>One of the jukebox's commands, and how snmpset spells it.</summary>
internal sealed record Step(Func<Transaction, Refusal> Run, string Bindings)
{
    /// <summary>What to say if the state of the zone does not allow it.</summary>
    public string WhenNotNow { get; init; } = "That is not possible as things are.";

    /// <summary>The MIB's labels are the API's words.</summary>
    public static string Label(Enum value) => JsonNamingPolicy.CamelCase.ConvertName($"{value}");
}

/// <summary>Runs a request's steps in one transaction, as a SET's are.</summary>
internal sealed class Changes(Jukebox jukebox, string snmpTarget)
{
    public Done Make(HttpContext context, string? zone, Func<Transaction, IEnumerable<Step>> plan)
    {
        var number = zone is null ? 0 : ZoneRoutes.NumberOf(jukebox, zone);
        using var transaction = jukebox.Begin(number, Visitor.Of(context).Actor);
        List<Step> steps = [.. plan(transaction)];
        foreach (var step in steps)
        {
            if (step.Run(transaction) is not Refusal.None and var refusal)
            {
                throw Explain(refusal, step);
            }
        }

        var (atZone, target) = (number == 0 ? "" : "@" + transaction.Zone.Name, snmpTarget.Replace("*", context.Request.Host.Host, StringComparison.Ordinal));
        return steps is [] ? throw ProblemException.Invalid("The body names nothing to change.")
            : transaction.TryCommit() ? new Done($"snmpset -v2c -c \"$COMMUNITY{atZone}\" -m SNMP-JUKEBOX-MIB -- {target} {string.Join(' ', steps.Select(step => step.Bindings))}")
            : throw new ProblemException(StatusCodes.Status507InsufficientStorage, "The change could not be stored; the agent's log says why.");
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
}
