using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Plays;

namespace SnmpJukebox.Core.Commands;

/// <summary>Writes the station of the draft's zone into the play log: a row for each title, for as long as nothing cuts in.</summary>
/// <param name="before">The zone as it was before the transaction.</param>
internal sealed class StationPlayBooks(Draft draft, ZoneState before)
{
    private PlayBooks Books => draft.PlayBooks;

    private ZoneState Zone => draft.Zone;

    /// <summary>After the last command.</summary>
    public void Settle()
    {
        if (before is { IsLive: true, Tuning: { } tuning } && draft.Progress is { } progress && progress.CueId == tuning.Ticket)
        {
            Count(tuning, progress.Position);
        }

        foreach (var play in Books.Plays.Unfinished.Values.Where(play => play.Key.Kind == PlayKind.Station && play.Key.Zone == Zone.Name))
        {
            Books.Put(Followed(play));
        }
    }

    private void Count(Tuning tuning, TimeSpan position)
    {
        if (position <= tuning.CountedTo)
        {
            return;
        }

        if (Books.IsAudible(before))
        {
            var play = PlayOf(tuning, began: draft.Now - (position - tuning.CountedTo));
            Books.Put((play with { CountedTo = tuning.CountedTo }).HeardTo(position));
        }

        if (Zone.Tuning?.Ticket == tuning.Ticket)
        {
            draft.Zone = Zone with { Tuning = Zone.Tuning with { CountedTo = position } };
        }
    }

    private Play PlayOf(Tuning tuning, DateTime began)
    {
        var key = new PlayKey(Zone.Name, PlayKind.Station, tuning.Ticket);
        return Books.Plays.Find(key)
            ?? new Play(Books.Plays.NextId, key, began, tuning.TitleOrName, before.AutoplayRequester) { Album = tuning.Station.Name };
    }

    private Play Followed(Play play)
    {
        if (Zone.Tuning is not { } tuning || tuning.Ticket != play.Key.Subject)
        {
            return play with { Ending = PlayEnding.Stopped };
        }

        if (!tuning.IsCued)
        {
            return play with { Ending = PlayEnding.Failed, Reason = "the station went off the air" };
        }

        if (!Zone.IsLive)
        {
            return play with { Ending = PlayEnding.Skipped };
        }

        return play.Title == tuning.TitleOrName ? play : play with { Ending = PlayEnding.Played };
    }
}
