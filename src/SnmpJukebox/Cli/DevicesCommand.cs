using System.CommandLine;
using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Cli;

internal sealed class DevicesCommand : Command
{
    public DevicesCommand()
        : base("devices", "List the sound cards, for --output device:NAME.") => SetAction(_ => Run());

    private static void Run()
    {
        var cards = Cards();
        foreach (var (name, opens) in cards)
        {
            Console.WriteLine(SafeText.Of(opens ? name : $"{name} (busy or absent)"));
        }

        if (!cards.Any(card => card.Opens))
        {
            Console.WriteLine("No sound card can be opened. The pipe:, wav: and null outputs work without one.");
        }
    }

    private static IReadOnlyList<(string Name, bool Opens)> Cards()
    {
        try
        {
            return SoundSystem.TryCards();
        }
        catch (OutputException exception)
        {
            Console.Error.WriteLine($"snmpjukebox: {SafeText.Of(exception.Message)}.");
            return [];
        }
    }
}
