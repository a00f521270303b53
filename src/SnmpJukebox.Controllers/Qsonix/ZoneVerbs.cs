using SnmpJukebox.Core;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Controllers.Qsonix;

/// <summary>The commands whose first parameter is a zone. None has a reply.</summary>
internal static class ZoneVerbs
{
    private const uint PreviewSeconds = 15;

    // Each reads the parameters after the zone, and gives what is to be done.
    private static readonly Dictionary<string, Func<Command, Func<Transaction, Refusal>>> Verbs = new()
    {
        ["PLAY"] = _ => SetState(PlayState.Playing),
        ["PLAYSEQ"] = command => PlayFrom(command.Number()),
        ["STOP"] = _ => SetState(PlayState.Stopped),
        ["PAUSESET"] = command => Pause(command.OnOrOff()),
        ["PAUSETOGGLE"] = _ => edit => Pause(edit.Zone.State == PlayState.Playing)(edit),
        ["NEXT"] = command => Skip(TrackCount(command)),
        ["PREVIOUS"] = command => Skip(-TrackCount(command)),
        ["CUE"] = command => Seek(TimeSpan.FromSeconds(command.Number())),
        ["VOLUME"] = command => Set(ZoneSetting.Volume, Percentage(command)),
        ["VOLUMEUP"] = command => ChangeVolume(Percentage(command)),
        ["VOLUMEDOWN"] = command => ChangeVolume(-Percentage(command)),
        ["MUTESET"] = command => Mute(command.OnOrOff()),
        ["MUTETOGGLE"] = _ => edit => Mute(!edit.Zone.Modes.IsMuted)(edit),
        ["REPEATSET"] = command => Repeat(command.OnOrOff()),
        ["REPEATTOGGLE"] = _ => edit => Repeat(edit.Zone.Modes.Repeat == RepeatMode.Off)(edit),
        ["SHUFFLE"] = _ => Arrange(QueueAction.Shuffle),
        ["NOWPLAYING"] = command => Clear(command.Keyword()),
        ["PREVIEW"] = command => Preview(command.Id()),
        ["QUEUEITEM"] = ListVerbs.ReadQueueItem,
    };

    public static bool Has(string verb) => Verbs.ContainsKey(verb);

    public static void Run(Command command, Panel panel)
    {
        var zone = panel.ZoneIn(command);
        var change = Verbs[command.Verb](command);
        command.End();
        panel.Run(zone, change);
    }

    public static void StopAll(Panel panel)
    {
        foreach (var zone in panel.Zones)
        {
            panel.Run(zone, SetState(PlayState.Stopped));
        }
    }

    private static int TrackCount(Command command) => command.HasMore ? command.Number() : 1;

    private static int Percentage(Command command) => command.Number(most: 100);

    private static Func<Transaction, Refusal> SetState(PlayState state) => edit => edit.Transport.SetState(state);

    private static Func<Transaction, Refusal> Pause(bool isOn) => SetState(isOn ? PlayState.Paused : PlayState.Playing);

    private static Func<Transaction, Refusal> Skip(int songs) => edit => edit.Transport.Skip(songs);

    private static Func<Transaction, Refusal> Seek(TimeSpan position) => edit => edit.Transport.SeekTo(position);

    private static Func<Transaction, Refusal> Set(ZoneSetting setting, long value) => edit => edit.Controls.Set(setting, value);

    private static Func<Transaction, Refusal> ChangeVolume(int steps) => edit => edit.Controls.ChangeVolumeBy(steps);

    private static Func<Transaction, Refusal> Mute(bool isOn) => Set(ZoneSetting.Mute, isOn ? ZoneSetting.On : ZoneSetting.Off);

    private static Func<Transaction, Refusal> Repeat(bool isOn) => Set(ZoneSetting.Repeat, (long)(isOn ? RepeatMode.All : RepeatMode.Off));

    private static Func<Transaction, Refusal> Arrange(QueueAction action) => edit => edit.Queue.Do(action);

    private static Func<Transaction, Refusal> Preview(uint song) =>
        edit => edit.Requests.Make(new Request(song, RequestKind.Song, RequestPlace.Interrupt, PreviewSeconds));

    // A song that has played has left the queue already.
    private static Func<Transaction, Refusal> Clear(string action) => action switch
    {
        "CLEARALL" => Arrange(QueueAction.Clear),
        "CLEARPLAYED" => Arrange(QueueAction.None),
        _ => throw new RefusedException("ClearAll or ClearPlayed is wanted."),
    };

    private static Func<Transaction, Refusal> PlayFrom(int sequence) => edit =>
    {
        if (sequence >= edit.Zone.Queue.Entries.Count)
        {
            return Refusal.NoSuchEntry;
        }

        var refusal = sequence == 0 ? edit.Transport.SeekTo(TimeSpan.Zero) : edit.Transport.Skip(sequence);
        return refusal == Refusal.None ? edit.Transport.SetState(PlayState.Playing) : refusal;
    };
}
