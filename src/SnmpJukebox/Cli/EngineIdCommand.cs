using System.CommandLine;
using SnmpJukebox.Core.Backups;
using SnmpJukebox.Mibs.Standard;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Cli;

internal sealed class EngineIdCommand : Command
{
    public EngineIdCommand()
        : base("engine-id", "Settle a stopped agent's SNMPv3 engine id, after its state was copied or moved.")
    {
        Add(Subcommand("renew", "Make a new id, for a copy that runs beside its original.", Renew));
        Add(Subcommand("keep", "Keep the id, for a state that has moved to this machine.", Keep));
    }

    private static string Renew(EngineKeeper keeper) =>
        $"The engine id is now {Spell(keeper.Renew(EngineGroup.NewId()))}. "
        + "Give it to receivers of v3 traps, and restart managers that knew the old one.";

    private static string Keep(EngineKeeper keeper) => $"The engine id {Spell(keeper.Keep())} now belongs to this machine.";

    private static string Spell(EngineIdentity identity) => $"0x{identity.Id.ToLowerInvariant()}";

    private static Command Subcommand(string name, string description, Func<EngineKeeper, string> change)
    {
        var command = new Command(name, description);
        var state = new StateOptions(command);
        command.SetAction(parsed =>
        {
            using var log = new ConsoleLog();
            var keeper = new EngineKeeper(state.FolderWithDatabase(parsed), MachineId.Read(), TimeProvider.System, log);
            Console.WriteLine(SafeText.Of(change(keeper)));
        });
        return command;
    }
}
