using SnmpJukebox.Audio.Playing;
using SnmpJukebox.Audio.Stages;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Commands;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core;

/// <summary>
/// Goes through the start of an announcement on a copy of the state, with no output and no file.
/// The first real one then need not wait while .NET loads and compiles that code.
/// </summary>
internal static class Rehearsal
{
    private const int SampleRate = 44_100;

    public static void Start(JukeboxState state) => new Thread(() => Run(state)) { Name = "rehearsal", IsBackground = true }.Start();

    private static void Run(JukeboxState state)
    {
        var blank = state with { Announcements = AnnouncementList.Empty, Messages = MessageList.BuiltIn };
        var draft = new Draft(blank, zone: 0, Actor.Jukebox, time: default, progress: null);
        var request = new AnnouncementRequest { Message = BuiltInMessages.Chime, Priority = Priority.Emergency, Volume = 100 };
        new AnnouncementCommands(draft).Make(id: 1, request);

        var sounds = new AnnouncementSounds(() => MessageList.BuiltIn, state.Speaker, chime: null);
        Mix(new Programme([], new Tone(0)) { Announcements = AnnouncementCues.Of(draft.Settle(), zone: 0, sounds) });
    }

    private static void Mix(Programme programme)
    {
        using var lane = new AnnouncementLane(SampleRate);
        var mixer = new Mixer(new Deck(SampleRate), lane);
        var block = new float[SampleRate / 50];
        do
        {
            Thread.Sleep(1);
            mixer.Follow(programme, isOutputOpen: true);
            mixer.Read(block);
            lane.NoteSent();
        }
        while (lane.Pass is { HasStarted: false });
    }
}
