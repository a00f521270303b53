using SnmpJukebox.Core;
using SnmpJukebox.Mibs.Playback;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>
/// The module's notifications. The first of a kind goes at once; more of it in the next second
/// become one, sent after that second with the values as they then are, unless it is no longer true.
/// </summary>
/// <param name="send">Takes the zone, the notification and its instances.</param>
internal sealed class Notifier(Jukebox jukebox, Action<int, Oid, Oid[]> send, TimeProvider time)
{
    private static readonly TimeSpan MergeWindow = TimeSpan.FromSeconds(1);

    // Those within their second, and whether another has come meanwhile.
    private readonly Dictionary<(int Zone, Happening Happening), bool> _recent = [];

    public static Oid OidOf(Happening happening) => CompanionModule.Root.Append(0, (uint)happening);

    public void Notify(int zone, Happening happening)
    {
        lock (_recent)
        {
            if (!_recent.TryAdd((zone, happening), false))
            {
                _recent[(zone, happening)] = true;
                return;
            }
        }

        send(zone, OidOf(happening), [CompanionModule.ZoneEntry.Append(ZoneTable.Name, (uint)zone + 1), .. ObjectsOf(happening)]);
        _ = EndWindowAsync(zone, happening);
    }

    private static Oid[] ObjectsOf(Happening happening) => happening switch
    {
        Happening.SongStarted => Scalars(CompanionModule.Player, 7, 8, 9),
        Happening.PlayStateChanged => Scalars(CompanionModule.Player, 1),
        Happening.ControlChanged => [.. Scalars(PlaybackModule.Root.Append(2), 1, 2, 3, 4), .. Scalars(CompanionModule.Player, 14)],
        Happening.PlaybackFailed => Scalars(CompanionModule.Status, 9, 7),
        Happening.HealthChanged => Scalars(CompanionModule.Status, 1, 2),
        Happening.DeadAir => [.. Scalars(CompanionModule.Status, 5), .. Scalars(CompanionModule.Player, 1)],
        Happening.ScanFinished => Scalars(CompanionModule.Status, 10, 13),
        _ => [],
    };

    private static Oid[] Scalars(Oid group, params uint[] numbers) => Array.ConvertAll(numbers, number => group.Append(number, 0));

    private async Task EndWindowAsync(int zone, Happening happening)
    {
        await Task.Delay(MergeWindow, time).ConfigureAwait(false);
        bool isDue;
        lock (_recent)
        {
            _recent.Remove((zone, happening), out isDue);
        }

        var isEmpty = jukebox.State.Zones[zone].Queue.Playing is null;
        if (isDue && (happening, isEmpty) is not ((Happening.SongStarted, true) or (Happening.QueueEmpty, false)))
        {
            Notify(zone, happening);
        }
    }
}
