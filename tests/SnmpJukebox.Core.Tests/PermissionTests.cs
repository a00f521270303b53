using System.Reflection;
using Microsoft.Extensions.Logging.Abstractions;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Library.Searching;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Scheduling;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Tests;

/// <summary>Every command at every level. Who may is written here apart from the product's table.</summary>
public sealed class PermissionTests : IDisposable
{
    private const string Requesters = "guest owner confined writer";
    private const string OwnerAndWriters = "owner confined writer";
    private const string Writers = "confined writer";

    private static readonly AnnouncementRequest Chime = new() { Message = "chime" };
    private static readonly Slot SomeSlot = Slot.Read(1, new FieldReader([new("name", "a")]))!;
    private static readonly TimerRow SomeTimer = TimerRow.Read(1, new FieldReader([new("name", "a"), new("at", "9:00"), new("text", "b")]))!;

    private static readonly Actor Owner = new("owner", "", MayControl: false);
    private static readonly Actor Monitor = new("monitor", "", MayControl: false) { MayRequest = false, MayAnnounce = true };
    private static readonly Actor Writer = new("writer", "", MayControl: true);

    private static readonly Actor[] Actors =
    [
        new("reader", "", MayControl: false) { MayRequest = false },
        Monitor,
        new("other-monitor", "", MayControl: false) { MayRequest = false, MayAnnounce = true },
        new("elsewhere", "", MayControl: true) { Zones = ["another"] },
        new("guest", "", MayControl: false),
        Owner,
        new("confined", "", MayControl: true) { Zones = ["zone"] },
        Writer,
    ];

    private static readonly Case[] Cases =
    [
        new("Requests.Make", Requesters, edit => edit.Requests.Make(new Request(1))),
        new("Requests.Make", Requesters, edit => edit.Requests.Make(new Request(2, Place: RequestPlace.Vote))),
        new("Requests.Make", Requesters, edit => edit.Requests.Make(new Request(2, Place: RequestPlace.Unvote))),
        new("Requests.Make", Writers, edit => edit.Requests.Make(new Request(1, Place: RequestPlace.Next))),
        new("Requests.Make", Writers, edit => edit.Requests.Make(new Request(1, Place: RequestPlace.Now))),
        new("Requests.Make", Writers, edit => edit.Requests.Make(new Request(1, Place: RequestPlace.Replace))),
        new("Requests.Make", Writers, edit => edit.Requests.Make(new Request(1, Place: RequestPlace.Interrupt))),
        new("Requests.MakeOf", Requesters, edit => edit.Requests.MakeOf([edit.State.Catalogue.Find(1)!], RequestPlace.End, "a folder")),
        new("Requests.MakeOf", Writers, edit => edit.Requests.MakeOf([edit.State.Catalogue.Find(1)!], RequestPlace.Now, "a folder")),
        new("Votes.Back", Requesters, edit => edit.Votes.Back(2)),
        new("Votes.Back", Requesters, edit => edit.Votes.Back(3)),
        new("Votes.Withdraw", OwnerAndWriters, edit => edit.Votes.Withdraw("owner", songIds: null)),
        new("Votes.ShuffleOwn", Requesters, edit => edit.Votes.ShuffleOwn()),
        new("Votes.PutFirstOfOwn", Requesters, RequestAndPutFirst),
        new("Queue.InsertAt", Writers, edit => edit.Queue.InsertAt(9, 1)),
        new("Queue.InsertAll", Writers, edit => edit.Queue.InsertAll(2, [edit.State.Catalogue.Find(1)!])),
        new("Queue.Replace", Writers, edit => edit.Queue.Replace(2, 1)),
        new("Queue.Remove", OwnerAndWriters, edit => edit.Queue.Remove(2)),
        new("Queue.Move", Writers, edit => edit.Queue.Move(2, 1)),
        new("Queue.Do", Writers, edit => edit.Queue.Do(QueueAction.Shuffle)),
        new("Transport.SetState", Writers, edit => edit.Transport.SetState(PlayState.Paused)),
        new("Transport.SeekTo", Writers, edit => edit.Transport.SeekTo(TimeSpan.FromSeconds(1))),
        new("Transport.SeekBy", Writers, edit => edit.Transport.SeekBy(TimeSpan.FromSeconds(1))),
        new("Transport.Skip", Writers, edit => edit.Transport.Skip(1)),
        new("Controls.ChangeTone", Writers, edit => edit.Controls.ChangeTone(tone => tone with { Bass = 1 })),
        new("Controls.ChangeVolumeBy", Writers, edit => edit.Controls.ChangeVolumeBy(1)),
        new("Controls.ChangeModes", Writers, edit => edit.Controls.ChangeModes("mute", modes => modes with { IsMuted = true })),
        new("Controls.Switch", Writers, edit => edit.Controls.Switch(Stage.Tone, isOn: false)),
        new("Controls.Set", Writers, edit => edit.Controls.Set(ZoneSetting.Crossfade, 1)),
        new("Playlists.Create", Writers, edit => edit.Playlists.Create(2, "new")),
        new("Playlists.Rename", Writers, edit => edit.Playlists.Rename(1, "new")),
        new("Playlists.Delete", Writers, edit => edit.Playlists.Delete(1)),
        new("Playlists.SaveQueue", Writers, edit => edit.Playlists.SaveQueue(1)),
        new("Playlists.Add", Writers, edit => edit.Playlists.Add(1, 1)),
        new("Playlists.AddAll", Writers, edit => edit.Playlists.AddAll(1, [edit.State.Catalogue.Find(1)!])),
        new("Playlists.Replace", Writers, edit => edit.Playlists.Replace(1, 1, 2)),
        new("Playlists.ReplaceAll", Writers, edit => edit.Playlists.ReplaceAll(1, [edit.State.Catalogue.Find(1)!])),
        new("Playlists.Remove", Writers, edit => edit.Playlists.Remove(1, 1)),
        new("Playlists.Move", Writers, edit => edit.Playlists.Move(1, 1, 2)),
        new("Searches.Run", Requesters, edit => edit.Searches.Run(2, new SearchQuery("song"))),
        new("Searches.Run", OwnerAndWriters, edit => edit.Searches.Run(1, new SearchQuery("song"))),
        new("Searches.Remove", OwnerAndWriters, edit => edit.Searches.Remove(1)),
        new("Announcements.Make", "monitor other-monitor confined writer", edit => edit.Announcements.Make(3, Chime)),
        new("Announcements.Cancel", "monitor confined writer", edit => edit.Announcements.Cancel(1)),
        new("Announcements.Forget", "monitor confined writer", edit => edit.Announcements.Forget(2)),
        new("Announcements.MayUpload", "writer", edit => edit.Announcements.MayUpload("new")),
        new("Announcements.Upload", "writer", edit => edit.Announcements.Upload("new")),
        new("Announcements.DeleteUpload", "writer", edit => edit.Announcements.DeleteUpload("old")),
        new("Schedule.PutSlot", Writers, edit => edit.Schedule.PutSlot(SomeSlot)),
        new("Schedule.PutTimer", Writers, edit => edit.Schedule.PutTimer(SomeTimer)),
        new("Schedule.RemoveSlot", Writers, edit => edit.Schedule.RemoveSlot(1)),
        new("Schedule.RemoveTimer", Writers, edit => edit.Schedule.RemoveTimer(1)),
        new("Schedule.TrustClock", "writer", edit => edit.Schedule.TrustClock()),
        new("Slots.Follow", Writers, edit => edit.Slots.Follow()),
        new("Agent.Rescan", Writers, edit => edit.Agent.Rescan()),
        new("Agent.AskForReload", Writers, edit => edit.Agent.AskForReload()),
        new("Agent.ChangeSetting", "writer", edit => edit.Agent.ChangeSetting("sysName", "new")),
        new("Agent.KeepProperty", Requesters, edit => edit.Agent.KeepProperty("count", "1")),
    ];

    private readonly TempFolder _folder = new();
    private readonly Database _database;
    private readonly StateKeeper _keeper;

    public PermissionTests()
    {
        _database = Database.Open(_folder.Write("test.db", []), Schema.Steps);
        var store = new StateStore(_database, Songs.Numbered(3), ["zone"]);
        _keeper = new StateKeeper(store, new SongSearch(new SearchIndex(_database)), TimeProvider.System, NullLogger.Instance);
        Commit(Owner, edit => edit.Requests.Make(new Request(1)));
        Commit(Owner, edit => edit.Requests.Make(new Request(2)));
        Commit(Owner, edit => edit.Searches.Run(1, new SearchQuery("song")));
        Commit(Writer, edit => edit.Playlists.Create(1, "list"));
        Commit(Writer, edit => edit.Playlists.SaveQueue(1));
        Commit(Monitor, edit => edit.Announcements.Make(1, Chime));
        Commit(Monitor, edit => edit.Announcements.Make(2, Chime));
        Commit(Monitor, edit => edit.Announcements.Cancel(2));
        Commit(Writer, edit => edit.Schedule.PutSlot(SomeSlot));
        Commit(Writer, edit => edit.Schedule.PutTimer(SomeTimer));
        var messages = new MessageList([.. BuiltInMessages.All, new Message("old", MessageSource.Upload, "")]);
        _keeper.Record(0, edit => edit.Announcements.SetMessages(messages));
    }

    [Fact]
    public void EveryCommandAtEveryLevel_IsCarriedOutOrRefusedWithNothingChanged() => Assert.All(Cases, each =>
    {
        foreach (var actor in Actors)
        {
            using var edit = _keeper.Begin(0, actor);
            var isAllowed = each.Who.Split(' ').Contains(actor.Name);

            var refusal = each.Run(edit);

            Assert.Equal((actor.Name, isAllowed ? Refusal.None : Refusal.NotAllowed), (actor.Name, refusal));
            Assert.True(isAllowed || ReferenceEquals(edit.State, _keeper.State));
        }
    });

    [Fact]
    public void EveryCommand_HasACase()
    {
        const BindingFlags All = BindingFlags.Instance | BindingFlags.Public | BindingFlags.NonPublic;
        var commands =
            from family in typeof(Transaction).GetProperties(All)
            where family.PropertyType.Name.EndsWith("Commands", StringComparison.Ordinal)
            from method in family.PropertyType.GetMethods(All)
            where method.ReturnType == typeof(Refusal) && !method.IsPrivate
            select $"{family.Name}.{method.Name}";

        Assert.Equal(commands.Order(), Cases.Select(each => each.Command).Distinct().Order());
    }

    [Fact]
    public void EveryOperation_IsOpenToTheJukeboxItself() =>
        Assert.All(Enum.GetValues<Operation>(), operation => Assert.True(Permissions.Allow(Actor.Jukebox, operation)));

    [Fact]
    public void ChangeThatDoesNotAskForPermission_Throws()
    {
        var draft = new Draft(_keeper.State, 0, Writer, DateTime.UnixEpoch, null);
        new ControlCommands(draft).ChangeVolumeBy(1);

        Assert.Throws<InvalidOperationException>(() => draft.Queue = PlayQueue.Empty);
        Assert.Throws<InvalidOperationException>(() => draft.Done("something"));
    }

    public void Dispose()
    {
        _keeper.Dispose();
        _database.Dispose();
        _folder.Dispose();
    }

    private static Refusal RequestAndPutFirst(Transaction edit)
    {
        edit.Requests.Make(new Request(3));
        return edit.Votes.PutFirstOfOwn(3);
    }

    private void Commit(Actor actor, Func<Transaction, Refusal> command)
    {
        using var edit = _keeper.Begin(0, actor);
        Assert.Equal(Refusal.None, command(edit));
        Assert.True(edit.TryCommit());
    }

    /// <param name="Who">The names of the actors who may.</param>
    private sealed record Case(string Command, string Who, Func<Transaction, Refusal> Run);
}
