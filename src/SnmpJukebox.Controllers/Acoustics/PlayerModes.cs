using Microsoft.AspNetCore.Http;
using SnmpJukebox.Controllers.Http;
using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Web.Admission;

namespace SnmpJukebox.Controllers.Acoustics;

/// <summary>The modes that change a player, and are answered with its state.</summary>
internal sealed class PlayerModes(Call call, int zone)
{
    private const int MostVolume = 100;

    private Parameters Parameters => call.Parameters;

    /// <summary>A mode that is not known changes nothing.</summary>
    public void Run(string mode)
    {
        Func<Transaction, Refusal>? command = mode switch
        {
            "start" => edit => edit.Transport.SetState(PlayState.Playing),
            "stop" => edit => edit.Transport.SetState(PlayState.Stopped),
            "skip" => Skip,
            "volume" => SetVolume,
            "vote" => Vote,
            "unvote" => Unvote,
            "shuffle_votes" => edit => edit.Votes.ShuffleOwn(),
            "vote_to_top" => edit => edit.Votes.PutFirstOfOwn(Parameters.Number("song_id")),
            _ => null,
        };
        if (command is not null)
        {
            call.Change(zone, command);
        }
    }

    private Refusal Skip(Transaction edit)
    {
        if (edit.Zone.Queue.Playing is not { } playing)
        {
            throw new ProblemException(StatusCodes.Status403Forbidden, "There is no song to skip.");
        }

        // Whoever has asked for a song may take it out, even while it plays.
        return call.Actor.MayControl ? edit.Transport.Skip(1) : edit.Queue.Remove(playing.Index);
    }

    private Refusal SetVolume(Transaction edit)
    {
        var volume = Parameters.Number("value");
        if (volume > MostVolume)
        {
            throw ProblemException.Invalid($"value must be from 0 to {MostVolume}");
        }

        return edit.Controls.Set(ZoneSetting.Volume, volume);
    }

    private Refusal Vote(Transaction edit)
    {
        var songIds = Parameters.Numbers("song_id");
        if (songIds.Count == 0)
        {
            throw ProblemException.Invalid("song_id is missing");
        }

        return songIds.Distinct().Select(edit.Votes.Back).FirstOrDefault(refusal => refusal != Refusal.None);
    }

    private Refusal Unvote(Transaction edit)
    {
        if (Parameters.Find("purge") is { Length: > 0 } purged)
        {
            return edit.Votes.Withdraw(purged, songIds: null);
        }

        var songIds = Parameters.Numbers("song_id");
        var meansAll = songIds is [] or [0, ..];
        return edit.Votes.Withdraw(call.Actor.Name, meansAll ? null : songIds.ToHashSet());
    }
}
