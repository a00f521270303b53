using SnmpJukebox.Controllers.Common;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Controllers.Qsonix;

/// <param name="Number">The panel's, from 1.</param>
/// <param name="Index">The jukebox's.</param>
internal readonly record struct PanelZone(int Number, int Index);

/// <summary>The jukebox as one connected panel has it.</summary>
/// <param name="actor">Asked for each command, since a reload may change its rights.</param>
internal sealed class Panel(Controller controller, Func<Actor> actor)
{
    public Jukebox Jukebox => controller.Jukebox;

    public JukeboxState State => Jukebox.State;

    public IEnumerable<PanelZone> Zones => controller.Zones.Select((index, place) => new PanelZone(place + 1, index));

    public PanelZone FirstZone => ZoneNumbered("0");

    /// <summary>0 is the first.</summary>
    public PanelZone ZoneNumbered(string word)
    {
        var zones = controller.Zones;
        var number = Math.Max(1, Command.NumberOf(word, 0, zones.Count));
        return new PanelZone(number, zones[number - 1]);
    }

    /// <summary>Takes the command's next word.</summary>
    public PanelZone ZoneIn(Command command) => ZoneNumbered(command.Text());

    /// <exception cref="RefusedException">Nothing has changed.</exception>
    public void Run(PanelZone zone, Func<Transaction, Refusal> commands)
    {
        if (controller.Run(zone.Index, actor(), commands).Failure is { } sentence)
        {
            throw new RefusedException(sentence);
        }
    }

    public void Reload()
    {
        Run(FirstZone, edit => edit.Agent.AskForReload());
        controller.RequestReload();
    }
}
