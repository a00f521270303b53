using System.CommandLine;
using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Serving;
using SnmpJukebox.Settings;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Cli;

internal sealed class ServeCommand : Command
{
    private readonly Argument<string[]> _music = new("MUSIC_DIR") { Description = "Folders of music, which are only ever read. With none, a demo library plays." };
    private readonly Option<string> _config = new("--config") { HelpName = "FILE", Description = "A settings file. A flag beats it." };
    private readonly Option<string> _state = new("--state") { HelpName = "DIR", Description = "Where the database is kept. Default: your data folder." };
    private readonly Option<string[]> _listen = new("--listen") { HelpName = "ENDPOINT", Description = "Such as udp:0.0.0.0:161, tcp:0.0.0.0:161 or udp6:[::1]:161; may be repeated. Default: udp:127.0.0.1:1161." };
    private readonly Option<string> _output = new("--output") { HelpName = "SPEC", Description = $"{OutputSpec.Forms}. Default: device." };
    private readonly Option<string> _readCommunity = new("--read-community") { HelpName = "NAME", Description = "Default on loopback: public." };
    private readonly Option<string> _writeCommunity = new("--write-community") { HelpName = "NAME", Description = "Default on loopback: private." };
    private readonly Option<string> _http = new("--http") { HelpName = "HOST:PORT|off", Description = "Where the web page is served. Default: 127.0.0.1:8161." };

    public ServeCommand()
        : base("serve", "Run the agent and play its queue.")
    {
        Add(_music);
        foreach (var option in (Option[])[_config, _state, _listen, _output, _readCommunity, _writeCommunity, _http])
        {
            Add(option);
        }

        _listen.Validators.Add(result =>
        {
            if (result.IdentifierTokenCount > result.Tokens.Count)
            {
                result.AddError("Each --listen needs an endpoint.");
            }
        });
        SetAction((parsed, _) => RunAsync(new ServeFlags
        {
            Config = parsed.GetValue(_config),
            Music = parsed.GetValue(_music) ?? [],
            State = parsed.GetValue(_state),
            Listen = parsed.GetValue(_listen) ?? [],
            Output = parsed.GetValue(_output),
            ReadCommunity = parsed.GetValue(_readCommunity),
            WriteCommunity = parsed.GetValue(_writeCommunity),
            Http = parsed.GetValue(_http),
        }));
    }

    private static async Task RunAsync(ServeFlags flags)
    {
        if (OperatingSystem.IsWindows() && WindowsService.TryRun(flags))
        {
            return;
        }

        using var log = new ConsoleLog();
        using var lifetime = new Lifetime();
        await lifetime.RunAsync(flags, log);
    }
}
