using System.CommandLine;
using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Commands;

internal sealed class DevicesCommand : Command
{
    public DevicesCommand()
        : base("devices", "List the sound cards, for --output device:NAME.") => SetAction(_ => Run());

    private static void Run()
    {
        var cards = CardNames();
        if (cards.Count == 0)
        {
            Console.WriteLine("No sound card was found. The pipe:, wav: and null outputs work without one.");
        }

        foreach (var card in cards)
        {
            Console.WriteLine(SafeText.Of(card));
        }
    }

    private static IReadOnlyList<string> CardNames()
    {
        try
        {
            using var system = SoundSystem.Connect();
            return system.CardNames;
        }
        catch (OutputException exception)
        {
            Console.Error.WriteLine($"snmpjukebox: {SafeText.Of(exception.Message)}.");
            return [];
        }
    }
}
