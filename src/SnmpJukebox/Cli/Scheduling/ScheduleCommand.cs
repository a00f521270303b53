using System.CommandLine;
using SnmpJukebox.MibObjects;
using SnmpJukebox.Remote;
using SnmpJukebox.Remote.Client;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Cli.Scheduling;

/// <summary>The remote control for the schedule. It stands apart from the rest, since it works the agenda out with Core's rules.</summary>
internal sealed class ScheduleCommand : RemoteCommand
{
    private static readonly Dictionary<RowKind, Option<bool>> KindFlags =
        RowKind.All.ToDictionary(kind => kind, kind => Terminal.Options.Flag($"--{kind.Name}", $"Look only among the {kind.Name}s."));

    public ScheduleCommand()
        : base("schedule", "Show what an agent's schedule will do, or change it.", ShowAgenda, options: AgendaOptions.All)
    {
        OnlyReads = true;
        Add(new RemoteCommand("list", "List the slots and timers.", List) { OnlyReads = true });
        Add(AddRowCommand.For(RowKind.Slots, "Store a slot: what some zones do during a stretch of time."));
        Add(AddRowCommand.For(RowKind.Timers, "Store a timer: an announcement at certain moments."));
        Add(new RemoteCommand("remove", "Remove a stored slot or timer.", Remove, ("NAME|ID", 1, int.MaxValue), [.. KindFlags.Values]));
        Add(new RemoteCommand("follow", "Put a zone back as its slot has it, after a person has changed it.", Follow));
        Add(new RemoteCommand("trust-clock", "Say that the agent's clock is right, though it has gone back.", TrustClock));
    }

    private static void ShowAgenda(RemoteCall call)
    {
        var options = AgendaOptions.Read(call.Parsed);
        var remote = new RemoteSchedule(call.Agent);
        var zones = remote.Zones().FindAll(names => call.Agent.Zone == "" || names[0] == call.Agent.Zone);
        new AgendaPrinter(remote.Read(), zones).Print(options, remote.Now.UtcDateTime, call.Listing.IsJson);
    }

    private static void List(RemoteCall call)
    {
        var remote = new RemoteSchedule(call.Agent);
        var slots = remote.Rows(RowKind.Slots).ConvertAll(row => row.Cells);
        var timers = remote.Rows(RowKind.Timers).ConvertAll(row => row.Cells);
        if (call.Listing.IsJson)
        {
            call.Listing.Fields([new("slots", slots), new("timers", timers)]);
            return;
        }

        Console.WriteLine("Slots:");
        call.Listing.Table(slots, "none");
        Console.WriteLine();
        Console.WriteLine("Timers:");
        call.Listing.Table(timers, "none");
    }

    private static void Remove(RemoteCall call)
    {
        var row = Choose(call);
        call.Agent.Set("The schedule has just changed; try again.", row.Kind.Status.To(row.Id, RowStatus.Destroy));
        call.Listing.Done($"Removed the {row.Kind.Name} {row.Name}.", row.Identity);
    }

    // A part of a name is too little to lose a row by.
    private static RemoteRow Choose(RemoteCall call)
    {
        var remote = new RemoteSchedule(call.Agent);
        var chosenKinds = Array.FindAll(RowKind.All, kind => call.Parsed.GetValue(KindFlags[kind]));
        var kinds = chosenKinds is [] ? RowKind.All : chosenKinds;
        var rows = kinds.SelectMany(remote.Rows).ToList();
        var withId = rows.FindAll(row => $"{row.Id}" == call.Text);
        var found = withId.Count > 0 ? withId : rows.FindAll(row => row.Name.Equals(call.Text, StringComparison.OrdinalIgnoreCase));
        if (found is [var only])
        {
            return only;
        }

        if (found is [])
        {
            var what = string.Join(" or ", kinds.Select(kind => kind.Name));
            throw CommandException.Failed($"No {what} has the name or id \"{call.Text}\"; `snmpjukebox schedule list` lists them.");
        }

        call.Listing.Table(found.Select(row => row.Identity), whenEmpty: null);
        throw CommandException.Failed($"{found.Count} rows match \"{call.Text}\"; give an id, with --slot or --timer.");
    }

    private static void Follow(RemoteCall call)
    {
        call.Agent.NeedSchedule();
        call.Agent.SetCompanion(Jb.FollowSchedule.To(true));
        var status = RemoteStatus.Of(call.Agent);
        var sentence = status.Standing switch
        {
            { IsClosed: true } => "The zone follows its schedule, and is closed.",
            { Slot: { } slot } => $"The zone follows its schedule, in the slot {slot}.",
            _ => "The zone has no slots, so nothing has changed.",
        };
        call.Listing.Done(sentence, status.Cells);
    }

    private static void TrustClock(RemoteCall call)
    {
        call.Agent.NeedSchedule();
        call.Agent.SetCompanion(Jb.TrustClock.To(JbTrustClock.Trust));
        var time = call.Agent.Read(Jb.LocalTime).Cell("time", Jb.LocalTime);
        call.Listing.Done($"The schedule goes by the agent's clock, which says {time.Text}.", [time]);
    }
}
