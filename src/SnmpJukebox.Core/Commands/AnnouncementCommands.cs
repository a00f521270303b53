using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Commands;

/// <summary>Making and cancelling announcements, which all zones share, and the rules for uploaded messages.</summary>
internal sealed class AnnouncementCommands(Draft draft)
{
    private JukeboxState State => draft.State;

    private AnnouncementList List => State.Announcements;

    /// <summary>An unknown message is UnknownId, and an unknown zone NoSuchEntry.</summary>
    public Refusal Make(uint id, AnnouncementRequest request) => draft.Run(Operation.Announce, () =>
    {
        if (request.FindFlaw() is { } flaw)
        {
            return draft.Refuse(Refusal.NotNow, flaw);
        }

        if (id == 0 || List.Find(id) is not null)
        {
            return draft.Refuse(Refusal.PlaceNotFree, $"There is an announcement {id} already.");
        }

        var message = State.Messages.Find(request.Message.Trim());
        if (!request.IsSpeech && message is null)
        {
            return draft.Refuse(Refusal.UnknownId, $"There is no message \"{request.Message}\". {MessagesSentence()}");
        }

        var choice = ZoneChoice.Of(request.Zones, State, draft.ZoneNumber, draft.Actor);
        if (choice.Verdict.Refusal != Refusal.None)
        {
            return draft.Refuse(choice.Verdict.Refusal, choice.Verdict.Explanation);
        }

        if (request.IsSpeech && State.Speaker.Obstacle is { } obstacle)
        {
            return draft.Refuse(Refusal.NotNow, obstacle);
        }

        return Accept(id, request with { Message = message?.Name ?? "", Text = SpokenText.Tidy(request.Text) }, choice.Zones);
    });

    /// <summary>It ends in every zone that the actor may use. It is no error if it has ended already.</summary>
    public Refusal Cancel(uint id)
    {
        var row = List.Find(id);
        return draft.Run(Operation.CancelAnnouncement, owner: row?.Sender ?? draft.Actor.Name, command: () =>
        {
            if (row is null)
            {
                return draft.Refuse(Refusal.NoSuchEntry, $"There is no announcement {id}.");
            }

            var open = row.Deliveries.Where(delivery => !delivery.HasEnded).ToList();
            if (open.Count > 0 && !open.Any(MayUse))
            {
                return draft.Refuse(Refusal.NotAllowed, $"Announcement {id} is for other zones than yours.");
            }

            foreach (var delivery in open.Where(MayUse))
            {
                draft.Deliveries.Cancel(id, delivery.Zone);
            }

            return open.Count == 0 ? Refusal.None : draft.Done($"cancelled announcement {id}");
        });
    }

    /// <summary>Frees the id of one that has ended.</summary>
    public Refusal Forget(uint id)
    {
        var row = List.Find(id);
        return draft.Run(Operation.CancelAnnouncement, owner: row?.Sender ?? draft.Actor.Name, command: () =>
        {
            if (row is not { HasEnded: true })
            {
                return Refusal.NotNow;
            }

            if (!row.Deliveries.All(MayUse))
            {
                return Refusal.NotAllowed;
            }

            draft.State = State with { Announcements = List.Remove(id) };
            return draft.Done($"removed the row of announcement {id}");
        });
    }

    /// <summary>Changes nothing. It is asked before a file is taken in.</summary>
    public Refusal MayUpload(string name) => draft.Run(Operation.EditMessages, () =>
    {
        if (!MessageUploads.IsValidName(name))
        {
            return draft.Refuse(Refusal.NotNow, MessageUploads.NameRule);
        }

        var source = State.Messages.Find(name)?.Source;
        if (source == MessageSource.Folder)
        {
            return draft.Refuse(Refusal.ReadOnly, $"\"{name}\" is a file in the folder of messages; choose another name.");
        }

        var uploads = State.Messages.All.Count(message => message.Source == MessageSource.Upload);
        if (source != MessageSource.Upload && uploads >= MessageUploads.MostMessages)
        {
            return draft.Refuse(Refusal.Full, $"At most {MessageUploads.MostMessages} messages can be uploaded; delete one first.");
        }

        return Refusal.None;
    });

    /// <summary>The caller then puts the file in place.</summary>
    public Refusal Upload(string name) => draft.Run(Operation.EditMessages, () =>
        MayUpload(name) is var refusal and not Refusal.None ? refusal : draft.Done($"uploaded message {name}"));

    /// <summary>The caller then deletes the file.</summary>
    public Refusal DeleteUpload(string name) => draft.Run(Operation.EditMessages, () => State.Messages.Find(name)?.Source switch
    {
        null => draft.Refuse(Refusal.UnknownId, $"There is no message \"{name}\"."),
        MessageSource.Upload => draft.Done($"deleted message {name}"),
        _ => draft.Refuse(Refusal.ReadOnly, "Only a message that was uploaded can be deleted from here."),
    });

    internal void SetMessages(MessageList messages) => draft.KeepBooks(() => draft.State = State with { Messages = messages });

    private bool MayUse(Delivery delivery) => draft.Actor.MayUse(State.Zones[delivery.Zone].Name);

    private string MessagesSentence()
    {
        const int MostNamed = 8;
        var names = State.Messages.All.Select(message => message.Name).ToList();
        return $"There are: {string.Join(", ", names.Take(MostNamed))}{(names.Count > MostNamed ? ", and more" : "")}.";
    }

    private Refusal Accept(uint id, AnnouncementRequest request, IReadOnlyList<int> zones)
    {
        var newTurn = Turns.Next();
        var deliveries = zones
            .Select(zone => new Delivery(zone, TurnToShare(request, zone) ?? newTurn, DeliveryState.Waiting, draft.Now))
            .ToList();
        if (!request.IsEmergency && FindLackOfRoom(deliveries.Where(delivery => delivery.Turn == newTurn)) is { } lack)
        {
            return draft.Refuse(Refusal.Full, lack);
        }

        var accepted = new Announcement(id, request, draft.Actor.Name, draft.Now, [.. deliveries]);
        draft.State = State with { Announcements = List.Add(accepted) };
        var zoneNames = string.Join(", ", zones.Select(zone => State.Zones[zone].Name));
        return draft.Done($"announced {request} in {zoneNames}, as announcement {id}");
    }

    private long? TurnToShare(AnnouncementRequest request, int zone) => List.TurnsIn(zone)
        .Where(turn => turn.Delivery is { State: DeliveryState.Waiting, HasSounded: false, Reason: "" })
        .Where(turn => request.SaysTheSameAs(turn.Announcement.Request))
        .Select(turn => (long?)turn.Delivery.Turn)
        .FirstOrDefault();

    private string? FindLackOfRoom(IEnumerable<Delivery> needingTurns)
    {
        if (List.Unfinished.Count >= AnnouncementList.MostUnfinished)
        {
            return $"{AnnouncementList.MostUnfinished} announcements are waiting; only an emergency is taken now.";
        }

        if (needingTurns.FirstOrDefault(delivery => WaitingIn(delivery.Zone) >= AnnouncementList.MostWaiting) is { } crowded)
        {
            var zone = State.Zones[crowded.Zone].Name;
            return $"{AnnouncementList.MostWaiting} announcements are waiting in zone {zone}; only an emergency is taken now.";
        }

        return null;
    }

    private int WaitingIn(int zone) =>
        List.TurnsIn(zone).Count(turn => turn.Delivery.State == DeliveryState.Waiting && !turn.Announcement.Request.IsEmergency);
}
