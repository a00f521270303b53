using System.Text;
using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Core.Library.Scanning;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Transport;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Settings;

internal sealed record CommunitySettings(string Secret, Access Access, bool IsDefault = false);

/// <summary>What `serve` runs with: checked, and with the defaults filled in.</summary>
/// <param name="Output">Null if none was chosen.</param>
internal sealed record ServeSettings(
    IReadOnlyList<string> Music, string State, IReadOnlyList<SnmpEndpoint> Listen, IReadOnlyList<CommunitySettings> Communities, OutputSpec? Output)
{
    public static ServeSettings From(ServeFlags flags)
    {
        if (flags.Http is not (null or "off"))
        {
            throw CommandException.Usage("This version has no web page; leave --http out, or give it off.");
        }

        var music = MusicFolders.Check(flags.Music);
        SnmpEndpoint[] listen = [.. flags.Listen.DefaultIfEmpty("udp:127.0.0.1:1161").Select(Endpoint).Distinct()];
        return new ServeSettings(music, StateFolder(flags.State), listen, CommunitiesFor(flags, listen), flags.Output is null ? null : OutputFor(flags.Output, music));
    }

    private static string StateFolder(string? path) =>
        (path ?? Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify)) switch
        {
            "" => throw CommandException.Usage("There is no folder for the database; name one with --state."),
            var folder => Path.GetFullPath(path is null ? Path.Join(folder, "snmpjukebox") : folder),
        };

    private static SnmpEndpoint Endpoint(string text) => SnmpEndpoint.TryParse(text, out var endpoint)
        ? endpoint
        : throw CommandException.Usage($"\"{text}\" is no endpoint; write it like udp:127.0.0.1:1161 or udp6:[::1]:1161.");

    private static CommunitySettings[] CommunitiesFor(ServeFlags flags, SnmpEndpoint[] listen)
    {
        // The writer goes first, so that one name given for both may write.
        (string? Secret, Access Access)[] given = [(flags.WriteCommunity, Access.Write), (flags.ReadCommunity, Access.Read)];
        CommunitySettings[] communities = [.. given.Where(each => each.Secret is not null).Select(each => new CommunitySettings(each.Secret!, each.Access))];
        if (communities.Any(community => Encoding.UTF8.GetByteCount(community.Secret) is 0 or > Community.MaxLength))
        {
            throw CommandException.Usage($"A community is 1 to {Community.MaxLength} bytes long.");
        }

        return communities.Length > 0 ? communities
            : listen.All(endpoint => endpoint.IsLoopback) ? [new("private", Access.Write, IsDefault: true), new("public", Access.Read, IsDefault: true)]
            : throw CommandException.Usage("Beyond loopback there are no default communities; set --read-community, --write-community or both.");
    }

    private static OutputSpec OutputFor(string text, string[] music)
    {
        if (!OutputSpec.TryParse(text, out var output))
        {
            throw CommandException.Usage($"\"{text}\" is no output; use {OutputSpec.Forms}.");
        }

        return output.FilePath is { } path && music.Any(folder => RealPath.IsWithin(RealPath.Of(path), RealPath.Of(folder)))
            ? throw CommandException.Usage($"The output {path} lies in a music folder, and those are only ever read; put it elsewhere.")
            : output;
    }
}
