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
        foreach (var (name, failure) in cards)
        {
            Console.WriteLine(SafeText.Of(failure is null ? name : $"{name} (busy or absent)"));
        }

        foreach (var failure in cards.Select(card => card.Failure).OfType<string>().Distinct())
        {
            Complain(failure);
        }

        if (!cards.Exists(card => card.Failure is null))
        {
            Console.WriteLine("No sound card can be opened. The pipe:, wav: and null outputs work without one.");
        }
    }

    private static void Complain(string cause) => Console.Error.WriteLine($"snmpjukebox: {SafeText.Of(cause)}.");

    private static List<(string Name, string? Failure)> Cards()
    {
        try
        {
            return SoundSystem.TryCardsForCauses();
        }
        catch (OutputException exception)
        {
            Complain(exception.Message);
            return [];
        }
    }
}
