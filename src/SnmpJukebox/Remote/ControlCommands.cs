using System.CommandLine;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote;

/// <summary>The remote commands for a zone's settings. Each shows the setting, changed or not.</summary>
internal static class ControlCommands
{
    private const string Refused = "The agent does not take that value.";

    private static readonly (Option<string> Option, Oid Name)[] ToneControls = [(Control("--bass"), Au.Bass), (Control("--treble"), Au.Treble), (Control("--balance"), Au.Balance)];

    public static IEnumerable<Command> All =>
    [
        new RemoteCommand("volume", "Show the volume, set it from 0 to 100, or change it with + or -.", Volume, ("LEVEL", 0, 1)),
        new RemoteCommand("tone", "Show or set bass, treble and balance.", Tone, options: [.. ToneControls.Select(control => control.Option)]),
        new RemoteCommand("mute", "Mute, or with off unmute.", Mute, ("on|off|toggle", 0, 1)),
        new RemoteCommand("repeat", "Show or set what repeats.", Repeat, ("off|one|all", 0, 1)),
        new RemoteCommand("rescan", "Have the agent scan its music folders.", Rescan),
    ];

    public static void ChangeVolume(RemoteAgent agent, long step) => agent.Set(
        Refused, agent.HasCompanion ? (Jb.VolumeBy, step) : (Au.Volume, MibValues.Unsigned(Math.Clamp(agent.Manager.Get(Au.Volume)[0].Number + step, 0, 100))));

    private static void Volume(RemoteCall call)
    {
        if (call.Operands is [['+' or '-', ..] step])
        {
            ChangeVolume(call.Agent, Numbers.Whole(step, -100, 100, "A change of volume"));
        }
        else if (call.Operands is [var level])
        {
            call.Agent.Set(Refused, (Au.Volume, MibValues.Unsigned(Numbers.Whole(level, 0, 100, "The volume"))));
        }

        Show(call, "volume");
    }

    private static void Tone(RemoteCall call)
    {
        List<(Oid, SnmpValue)> changes = [];
        foreach (var (option, name) in ToneControls)
        {
            changes.AddRange(call.Parsed.GetValue(option) is { } text ? [(name, Numbers.Whole(text, -100, 100, option.Name))] : []);
        }

        if (changes.Count > 0)
        {
            call.Agent.Set(Refused, changes);
        }

        Show(call, "bass", "treble", "balance");
    }

    private static void Mute(RemoteCall call)
    {
        var wanted = Words.Choose(call.Operands.FirstOrDefault("on"), new Dictionary<string, bool?> { ["on"] = true, ["off"] = false, ["toggle"] = null }, "mute");
        call.Agent.SetCompanion(Jb.Mute, wanted ?? !call.Agent.Manager.Get(Jb.Mute)[0].IsTrue);
        Show(call, "mute");
    }

    private static void Repeat(RemoteCall call)
    {
        if (call.Operands is [var mode])
        {
            call.Agent.SetCompanion(Jb.Repeat, Words.Choose(mode, MibValues.Repeats.ToDictionary(name => name, MibValues.Repeats.ValueOf), "repeat"));
        }

        call.Agent.NeedCompanion();
        Show(call, "repeat");
    }

    private static void Rescan(RemoteCall call)
    {
        call.Agent.SetCompanion(Jb.Rescan, 1);
        call.Listing.Done("The scan has been started.", RemoteStatus.Of(call.Agent).Cells);
    }

    private static void Show(RemoteCall call, params string[] names) => call.Listing.Fields([.. RemoteStatus.Of(call.Agent).Cells.Where(cell => names.Contains(cell.Name))]);

    private static Option<string> Control(string name) => new(name) { HelpName = "LEVEL", Description = "From -100 to 100." };
}
