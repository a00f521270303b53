using System.CommandLine;
using System.Text;
using SnmpJukebox.Remote.Client;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote.Announcing;

/// <summary>The remote commands that make an announcement, or an interruption by a song.</summary>
internal static class AnnounceCommands
{
    private static readonly Option<string> Message = Options.Text("--message", "NAME", "Announce this recording; `messages` lists them.");
    private static readonly Option<string> Seconds = Options.Text("--seconds", "COUNT", "Play only the start of the song.");

    public static IEnumerable<Command> All =>
    [
        new RemoteCommand("say", "Speak a text, or with - standard input.", Say, ("TEXT", 1, int.MaxValue), AnnounceOptions.All)
        {
            ChecksOwnOperands = true,
        },
        new RemoteCommand(
            "announce",
            "Announce a --message, or play a song over the music, which then goes on.",
            Announce,
            ("ID|TEXT", 0, int.MaxValue),
            [Seconds, Message, .. AnnounceOptions.All]),
    ];

    private static void Say(RemoteCall call) =>
        Send(call, AnnounceOptions.Read(call.Parsed) with { Text = TextToSay.Read(call.Parsed, call.Operands) });

    private static void Announce(RemoteCall call)
    {
        if (call.Parsed.GetValue(Message)?.Trim() is not { } name)
        {
            Interrupt(call);
            return;
        }

        if (call.Operands.Length > 0)
        {
            throw CommandException.Usage("Give --message or a song, not both. A name with spaces needs quotes.");
        }

        if (call.Parsed.GetValue(Seconds) is not null)
        {
            throw CommandException.Usage("--seconds is for a song; a message is played whole.");
        }

        if (name == "" || Encoding.UTF8.GetByteCount(name) > Jb.AnnounceMessage.Values.Most)
        {
            throw CommandException.Usage("--message takes a name; `snmpjukebox messages` lists them.");
        }

        Send(call, AnnounceOptions.Read(call.Parsed) with { Message = name });
    }

    private static void Send(RemoteCall call, AnnouncementRequest request)
    {
        var waits = call.Parsed.GetValue(AnnounceOptions.Wait);
        if (call.Parsed.GetValue(AnnounceOptions.Agents) is { } path)
        {
            new Fleet(call, request, waits).Send(path);
            return;
        }

        var receipt = new Sender(call.Agent, request).Send(waits);
        if (receipt.Error is not null)
        {
            throw CommandException.Failed(receipt.Error);
        }

        if (waits)
        {
            ReportOutcome(call.Listing, receipt);
            return;
        }

        call.Listing.Done(receipt.Acceptance, receipt.Cells);
        foreach (var warning in receipt.Warnings)
        {
            Listing.Warn(warning);
        }

        if (request.Repeat == 0)
        {
            Listing.Note($"It repeats until `snmpjukebox announcements cancel {receipt.Id}`.");
        }
    }

    private static void ReportOutcome(Listing listing, Receipt receipt)
    {
        listing.Done([.. receipt.Deliveries.Select(delivery => delivery.ToString())], receipt.Cells);
        if (!receipt.WasHeard)
        {
            var unheard = receipt.Deliveries.Where(delivery => delivery.State != JbAnnounceZoneState.Heard).Select(delivery => delivery.Zone);
            throw CommandException.Failed($"Announcement {receipt.Id} was not heard in {string.Join(", ", unheard)}.");
        }
    }

    private static void Interrupt(RemoteCall call)
    {
        if (call.Operands is [])
        {
            throw CommandException.Usage("Give --message NAME, or a song's id or words. See `snmpjukebox announce --help`.");
        }

        if (AnnounceOptions.All.FirstOrDefault(option => call.Parsed.GetResult(option) is { Implicit: false }) is { } stray)
        {
            throw CommandException.Usage($"{stray.Name} goes with --message, and not with a song.");
        }

        var seconds = call.Parsed.GetValue(Seconds) is { } text ? Numbers.Whole(text, 1, Jb.RequestSeconds.Values.Most, Seconds.Name) : 0;
        var songs = call.Library.Choose(call.Operands, takesAll: false, call.Listing);
        var before = RemoteStatus.Of(call.Agent);
        QueueCommands.AddSongs(call, songs, JbRequestPlace.Interrupt, seconds);
        if (before.IsMuted)
        {
            Listing.Warn("The zone is muted, so nobody hears the song; `snmpjukebox mute off` mends that.");
        }

        if (before[Au.HwCtlVolume] == 0)
        {
            Listing.Warn("The zone's volume is 0, so nobody hears the song; `snmpjukebox volume 50` mends that.");
        }

        Listing.Note("`snmpjukebox next` ends it.");
    }
}
