using System.CommandLine;
using SnmpJukebox.Remote.Client;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote;

/// <summary>The remote commands for music that is left alone. Each shows its setting, changed or not.</summary>
internal static class UnattendedCommands
{
    private const string Refused = "The agent does not take that value.";
    private const int MillisecondsInASecond = 1000;

    public static IEnumerable<Command> All =>
    [
        new RemoteCommand(
            "autoplay",
            "Show or set what fills an empty queue.",
            Autoplay,
            ("off|library|playlist NAME|genre NAME|station NAME", 0, int.MaxValue)),
        new StationCommand(),
        new RemoteCommand("crossfade", "Show or set for how many seconds songs overlap.", Crossfade, ("SECONDS|off", 0, 1)),
        new RemoteCommand("dead-air", "Show or set how many seconds of unplanned silence raise the alarm.", DeadAir, ("SECONDS|off", 0, 1)),
    ];

    private static void Autoplay(RemoteCall call)
    {
        if (call.Operands is not [])
        {
            // "playlist:NAME" is how a slot spells it.
            var words = call.Text.Split([' ', ':'], 2, StringSplitOptions.TrimEntries);
            var source = (JbAutoplay)Jb.Autoplay.Parse(words[0], "autoplay");
            var name = words.ElementAtOrDefault(1) ?? "";
            var changes = ChoosePool(call, source, name).Append(Jb.Autoplay.To(source));
            call.Agent.NeedCompanion();
            call.Agent.Set("That has just gone from the library.", changes);
        }

        Show(call, "autoplay", "pool", "station");
    }

    private static VarBind[] ChoosePool(RemoteCall call, JbAutoplay source, string name)
    {
        var label = Jb.Autoplay.LabelOf(source);
        if (source is JbAutoplay.Off or JbAutoplay.Library)
        {
            return name == "" ? [] : throw CommandException.Usage($"`autoplay {label}` takes no name.");
        }

        if (name == "")
        {
            throw CommandException.Usage($"Name the {label}, as in `snmpjukebox autoplay {label} Jazz`.");
        }

        if (source == JbAutoplay.Station)
        {
            return [Jb.AutoplayStation.To(call.Library.ChooseStation(name, call.Listing).Id)];
        }

        if (source == JbAutoplay.Playlist)
        {
            return [Jb.AutoplayPlaylist.To(call.Library.Choose(JbRequestKind.Playlist, [name], call.Listing).Id)];
        }

        return call.Agent.Read(Jb.AutoplayGenre).Has(Jb.AutoplayGenre)
            ? [Jb.AutoplayGenre.To(call.Library.Choose(JbRequestKind.Genre, [name], call.Listing).Id)]
            : throw CommandException.Failed("This agent cannot autoplay a genre; it needs a newer SnmpJukebox.");
    }

    private static void Crossfade(RemoteCall call)
    {
        if (call.Operands is [var text])
        {
            var seconds = Numbers.Fraction(SecondsIn(text), 0, Jb.Crossfade.Values.Most / MillisecondsInASecond, "The crossfade in seconds");
            call.Agent.SetCompanion(Jb.Crossfade.To((long)Math.Round(seconds * MillisecondsInASecond)), Refused);
        }

        Show(call, "crossfade");
    }

    private static void DeadAir(RemoteCall call)
    {
        if (call.Operands is [var text])
        {
            var seconds = Jb.DeadAirSeconds.Parse(SecondsIn(text), "The dead-air time in seconds");
            call.Agent.SetCompanion(Jb.DeadAirSeconds.To(seconds), Refused);
        }

        Show(call, "dead_air");
    }

    private static string SecondsIn(string text) => text switch
    {
        _ when text.Equals("off", StringComparison.OrdinalIgnoreCase) => "0",
        [.., >= '0' and <= '9', 's'] => text[..^1],
        _ => text,
    };

    private static void Show(RemoteCall call, params string[] names)
    {
        call.Agent.NeedCompanion();
        ControlCommands.Show(call, names);
    }
}
