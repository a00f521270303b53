using Microsoft.AspNetCore.Routing;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Browsing;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Library;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Web.Api;

/// <param name="Seconds">How much of an interruption is played at most; 0 is all.</param>
internal sealed record SongRequest(uint Id, RequestKind Kind = RequestKind.Song, RequestPlace Place = RequestPlace.End, uint Seconds = 0);

/// <param name="Place">One of end, next, now and replace.</param>
internal sealed record FolderRequest(uint Id, RequestPlace Place = RequestPlace.End);

/// <param name="Snmpset">A line that does the same over SNMP. Empty if one line cannot.</param>
/// <param name="Index">In the queue, of the first entry that the request made or of the one that got the vote.</param>
internal sealed record Requested(string Snmpset, uint? Index);

/// <summary>Asking for music.</summary>
internal sealed class RequestRoutes(Changes changes)
{
    public void Map(RouteGroupBuilder api)
    {
        var zone = api.MapTag("ChangeRoutes").MapGroup("/zones/{zone}");
        zone.MapPost("/requests", RequestMusic).WithSummary("Asks for music, or votes for a waiting song.");
        zone.MapPost("/folder-requests", RequestFolder).WithSummary("Asks for a folder's songs, with those of the folders within it.");
    }

    private static Requested ReplyOf(Transaction transaction, string snmpset) => new(snmpset, transaction.Requests.LastEntry?.Index);

    private static IEnumerable<string> BindingsOf(Request request, uint row)
    {
        if (request is { Kind: RequestKind.Song, Place: RequestPlace.End })
        {
            return [Au.ReqSongId.Spell(row, request.Id), Au.ReqEntryStatus.Spell(row, RowStatus.CreateAndGo)];
        }

        string[] limit = request.Seconds > 0 ? [Jb.RequestSeconds.Spell(row, request.Seconds)] : [];
        return
        [
            Jb.RequestKind.Spell(row, request.Kind),
            Jb.RequestId.Spell(row, request.Id),
            Jb.RequestPlace.Spell(row, request.Place),
            .. limit,
            Jb.RequestStatus.Spell(row, RowStatus.CreateAndGo),
        ];
    }

    // SNMP knows no folders, so the line asks for each song: the first at the place, and the rest behind it.
    private static IEnumerable<string> BindingsOf(IEnumerable<Song> songs, RequestPlace place)
    {
        var placeOfRest = place == RequestPlace.End ? RequestPlace.End : RequestPlace.Next;
        return songs
            .Take(Snmpset.MostBindings)
            .SelectMany((song, count) => BindingsOf(new Request(song.Id, Place: count == 0 ? place : placeOfRest), row: (uint)count + 1));
    }

    private static Step StepFor(FolderRequest request, Catalogue catalogue)
    {
        var folder = BrowseIndex.Of(catalogue).Folders.Find(request.Id) ?? throw ProblemException.NotFound("folder");
        var what = $"a folder of {folder.SongsWithin} songs";
        return new Step(
            transaction => transaction.Requests.MakeOf(folder.AllSongs(), request.Place, what),
            [.. BindingsOf(folder.AllSongs(), request.Place)]);
    }

    private Requested RequestMusic(HttpContext context, string zone, SongRequest wish)
    {
        if (wish.Seconds > Request.MostSeconds || (wish.Seconds > 0 && wish.Place != RequestPlace.Interrupt))
        {
            throw ProblemException.Invalid($"\"seconds\" is at most {Request.MostSeconds}, and only for the place \"interrupt\".");
        }

        var request = new Request(wish.Id, wish.Kind, wish.Place, wish.Seconds);
        var step = new Step(transaction => transaction.Requests.Make(request), [.. BindingsOf(request, row: 1)]);
        return changes.Make(context, zone, _ => [step], ReplyOf);
    }

    private Requested RequestFolder(HttpContext context, string zone, FolderRequest request)
    {
        if (request.Place > RequestPlace.Replace)
        {
            throw ProblemException.Invalid("A folder's place is end, next, now or replace.");
        }

        return changes.Make(context, zone, transaction => [StepFor(request, transaction.State.Catalogue)], ReplyOf);
    }
}
