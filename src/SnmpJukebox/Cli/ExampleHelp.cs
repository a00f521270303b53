using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace SnmpJukebox.Cli;

/// <summary>The usual help, and then an example.</summary>
internal sealed class ExampleHelp(HelpAction usual) : SynchronousCommandLineAction
{
    private static readonly string[] Examples =
    [
        "serve ~/Music --output device", "play --shuffle ~/Music", "scan ~/Music", "devices", "mibs ~/.snmp/mibs", "config init player.toml", "config check player.toml", "config password",
        "status --agent lobby-player:161 -c monitoring", "watch --zone cafe", "queue --json", "search daft punk", "history --limit 10", "zones",
        "add --next around the world", "remove 2 3", "move 5 2", "clear --waiting", "shuffle --albums",
        "pause", "resume", "stop", "next 2", "previous", "seek 1:30", "volume +10", "tone --bass 20 --treble -10", "mute off", "repeat all", "rescan",
        "playlist list", "playlist show Morning", "playlist load Morning", "playlist save Morning", "playlist append Morning 12 13", "playlist delete Morning",
        "autoplay playlist Morning", "station Head office --zone cafe", "crossfade 2.5", "replaygain track", "dead-air 120",
        "config agenda player.toml --from 2027-03-26 --days 4", "schedule --days 1", "schedule list",
        "schedule add-slot Open --days mon-sat --from 9:00 --until 18:00 --play playlist:Daytime",
        "schedule add-timer Closing --at 17:50 --text 'We close in ten minutes'",
        "schedule remove Closing", "schedule follow --zone cafe", "schedule trust-clock",
        "say --zones '*' --wait The shop closes in ten minutes", "announce --message siren --priority emergency --repeat 0",
        "announcements", "announcements cancel --all", "messages", "levels --announcement 80 --duck 20",
        "backup player.zip --config player.toml", "restore player.zip --config player.toml",
        "as auplayer -s ~/Music/Morning",
        "doctor --config player.toml --sound",
        "engine-id renew --config player.toml", "engine-id keep --config player.toml",
        "report --config player.toml --from 2027-03-01 --to 2027-03-31 --by song --csv",
        "check --agent lobby-player:161 -c monitoring --silence-warning 30 --silence-critical 120 --library-critical 1:",
    ];

    public override bool ClearsParseErrors => true;

    /// <summary>What is typed to reach a command, such as "config check ".</summary>
    public static string WordsOf(Command command) => command.Parents.FirstOrDefault() is Command parent ? $"{WordsOf(parent)}{command.Name} " : "";

    public override int Invoke(ParseResult parseResult)
    {
        var status = usual.Invoke(parseResult);
        var words = WordsOf(parseResult.CommandResult.Command);
        if (Examples.FirstOrDefault(example => (example + " ").StartsWith(words, StringComparison.Ordinal)) is { } found)
        {
            Console.WriteLine($"Example:{Environment.NewLine}  snmpjukebox {found}");
        }

        return status;
    }
}
