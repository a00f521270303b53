using System.CommandLine;
using SnmpJukebox.Remote.Client;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote;

/// <summary>The remote commands for a zone's settings. Each shows the setting, changed or not.</summary>
internal static class ControlCommands
{
    private const string Refused = "The agent does not take that value.";

    private static readonly (Option<string> Option, MibScalar Scalar)[] ToneControls =
        [Control("--bass", Au.HwCtlBass), Control("--treble", Au.HwCtlTreble), Control("--balance", Au.HwCtlBalance)];

    private static readonly (Option<string> Option, MibScalar Scalar)[] LevelControls =
    [
        Control("--announcement", Jb.AnnouncementVolume, " For routine and normal announcements."),
        Control("--emergency", Jb.EmergencyVolume, " For emergencies."),
        Control("--duck", Jb.DuckLevel, " The percentage at which the music plays on meanwhile; at 0 it holds."),
    ];

    private static readonly Dictionary<string, bool?> MuteWords = new() { ["on"] = true, ["off"] = false, ["toggle"] = null };

    public static IEnumerable<Command> All =>
    [
        new RemoteCommand("volume", "Show the volume, set it from 0 to 100, or change it with + or -.", Volume, ("LEVEL", 0, 1)),
        new RemoteCommand("tone", "Show or set bass, treble and balance.", Tone, options: [.. ToneControls.Select(each => each.Option)]),
        new RemoteCommand("levels", "Show or set how loud announcements are.", Levels, options: [.. LevelControls.Select(each => each.Option)]),
        new RemoteCommand("mute", "Mute, or with off unmute.", Mute, ("on|off|toggle", 0, 1)),
        Setting("repeat", "Show or set what repeats.", Jb.Repeat),
        Setting("replaygain", "Show or set how songs are brought to one loudness.", Jb.ReplayGain),
        new RemoteCommand("rescan", "Have the agent scan its music folders.", Rescan),
    ];

    public static void ChangeVolume(RemoteAgent agent, long step)
    {
        if (agent.HasCompanion)
        {
            agent.Set(Refused, Jb.VolumeBy.To(step));
            return;
        }

        var volume = Au.HwCtlVolume;
        agent.Set(Refused, volume.To(Math.Clamp(agent.Get(volume).Number + step, volume.Values.Least, volume.Values.Most)));
    }

    /// <summary>Shows those fields of the status.</summary>
    public static void Show(RemoteCall call, params string[] names) =>
        call.Listing.Fields([.. RemoteStatus.Of(call.Agent).Cells.Where(cell => names.Contains(cell.Name))]);

    /// <summary>A command that shows one scalar, and sets it to a label or a number if one is given.</summary>
    private static RemoteCommand Setting(string name, string description, MibScalar scalar)
    {
        var operand = scalar.Values.Labels.Count > 0 ? string.Join('|', scalar.Values.Labels) : "NUMBER";
        return new RemoteCommand(name, description, Run, (operand, 0, 1));

        void Run(RemoteCall call)
        {
            if (call.Operands is [var text])
            {
                call.Agent.SetCompanion(scalar.To(scalar.Parse(text, name)), Refused);
            }

            call.Agent.NeedCompanion();
            call.Listing.Fields([call.Agent.Read(scalar).Cell(name, scalar)]);
        }
    }

    private static void Volume(RemoteCall call)
    {
        if (call.Operands is [['+' or '-', ..] step])
        {
            ChangeVolume(call.Agent, Jb.VolumeBy.Parse(step, "A change of volume"));
        }
        else if (call.Operands is [var level])
        {
            call.Agent.Set(Refused, Au.HwCtlVolume.To(Au.HwCtlVolume.Parse(level, "The volume")));
        }

        Show(call, "volume");
    }

    private static void Tone(RemoteCall call)
    {
        Apply(call, ChangesOf(call, ToneControls));
        Show(call, "bass", "treble", "balance");
    }

    private static void Levels(RemoteCall call)
    {
        var changes = ChangesOf(call, LevelControls);
        call.Agent.NeedAnnouncements();
        Apply(call, changes);
        var levels = call.Agent.Read([.. LevelControls.Select(each => each.Scalar)]);
        call.Listing.Fields([.. LevelControls.Select(each => levels.Cell(each.Option.Name.TrimStart('-'), each.Scalar))]);
    }

    private static List<VarBind> ChangesOf(RemoteCall call, (Option<string> Option, MibScalar Scalar)[] controls)
    {
        List<VarBind> changes = [];
        foreach (var (option, scalar) in controls)
        {
            if (call.Parsed.GetValue(option) is { } text)
            {
                changes.Add(scalar.To(scalar.Parse(text, option.Name)));
            }
        }

        return changes;
    }

    private static void Apply(RemoteCall call, List<VarBind> changes)
    {
        if (changes.Count > 0)
        {
            call.Agent.Set(Refused, changes);
        }
    }

    private static void Mute(RemoteCall call)
    {
        var wanted = Words.Choose(call.Operands.FirstOrDefault("on"), MuteWords, "mute");
        call.Agent.SetCompanion(Jb.Mute.To(wanted ?? !call.Agent.Get(Jb.Mute).IsTrue));
        Show(call, "mute");
    }

    private static void Rescan(RemoteCall call)
    {
        call.Agent.SetCompanion(Jb.Rescan.To(JbRescan.Start));
        call.Listing.Done("The scan has been started.", RemoteStatus.Of(call.Agent).Cells);
    }

    private static (Option<string>, MibScalar) Control(string name, MibScalar scalar, string meaning = "") =>
        (Options.Text(name, "LEVEL", $"From {scalar.Values.Least} to {scalar.Values.Most}.{meaning}"), scalar);
}
