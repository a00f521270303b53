using System.Runtime.CompilerServices;
using SnmpJukebox.Audio.Stages;

namespace SnmpJukebox.Core.Playback;

/// <summary>
/// One setting of a zone, as the store, the log and every front end know it. Its value is a number,
/// and that is the MIB's. Binding it to an object checks that the two agree.
/// </summary>
internal sealed class ZoneSetting
{
    /// <summary>The numbers of a switch, as in a TruthValue.</summary>
    public const long On = 1, Off = 2;

    // It stands first, since each setting below adds itself.
    private static readonly List<ZoneSetting> Declared = [];

    // A name is the setting's key in the database, so it never changes. Nor does a default, which has no row there.
    public static readonly ZoneSetting Volume = Level("volume", 0, tone => tone.Volume, (tone, level) => tone with { Volume = level });
    public static readonly ZoneSetting Bass = Level("bass", -100, tone => tone.Bass, (tone, level) => tone with { Bass = level });
    public static readonly ZoneSetting Treble = Level("treble", -100, tone => tone.Treble, (tone, level) => tone with { Treble = level });
    public static readonly ZoneSetting Balance = Level("balance", -100, tone => tone.Balance, (tone, level) => tone with { Balance = level });

    public static readonly ZoneSetting Mute =
        Switch("mute", modes => modes.IsMuted, (modes, isOn) => modes with { IsMuted = isOn });

    public static readonly ZoneSetting Repeat =
        Choice("repeat", modes => modes.Repeat, (modes, choice) => modes with { Repeat = choice });

    public static readonly ZoneSetting Order =
        Choice("queue order", modes => modes.Order, (modes, choice) => modes with { Order = choice });

    public static readonly ZoneSetting Autoplay =
        Choice("autoplay", modes => modes.Source, (modes, choice) => modes with { Source = choice });

    public static readonly ZoneSetting AutoplayPlaylist = Number(
        "autoplay playlist", uint.MaxValue, modes => modes.AutoplayPlaylist, (modes, id) => modes with { AutoplayPlaylist = (uint)id });

    public static readonly ZoneSetting AutoplayGenre =
        Number("autoplay genre", uint.MaxValue, modes => modes.AutoplayGenre, (modes, id) => modes with { AutoplayGenre = (uint)id });

    public static readonly ZoneSetting AutoplayStation = Number(
        "autoplay station", uint.MaxValue, modes => modes.AutoplayStation, (modes, id) => modes with { AutoplayStation = (uint)id });

    public static readonly ZoneSetting ReplayGain =
        Choice("replay gain", modes => modes.Gain, (modes, choice) => modes with { Gain = choice });

    public static readonly ZoneSetting Crossfade = Number(
        "crossfade",
        Modes.LongestCrossfadeMilliseconds,
        modes => modes.CrossfadeMilliseconds,
        (modes, time) => modes with { CrossfadeMilliseconds = (int)time },
        unit: " ms");

    public static readonly ZoneSetting DeadAir = Number(
        "dead air", 86_400, modes => modes.DeadAirSeconds, (modes, time) => modes with { DeadAirSeconds = (int)time }, unit: " s");

    public static readonly ZoneSetting AnnouncementVolume = Number(
        "announcement volume", 100, modes => modes.AnnouncementVolume, (modes, level) => modes with { AnnouncementVolume = (int)level });

    public static readonly ZoneSetting EmergencyVolume = Number(
        "emergency volume", 100, modes => modes.EmergencyVolume, (modes, level) => modes with { EmergencyVolume = (int)level });

    public static readonly ZoneSetting DuckLevel =
        Number("duck level", 100, modes => modes.DuckLevel, (modes, level) => modes with { DuckLevel = (int)level });

    public static readonly ZoneSetting StagesOff =
        Number("stages off", int.MaxValue, modes => modes.StagesOff, (modes, bits) => modes with { StagesOff = (int)bits });

    private readonly Func<long, string> _spell;

    private ZoneSetting(string name, Func<ZoneState, long> read, Func<ZoneState, long, ZoneState> write, Func<long, string> spell)
    {
        Name = name;
        Read = read;
        Write = write;
        _spell = spell;
        Declared.Add(this);
    }

    public static IReadOnlyList<ZoneSetting> All => Declared;

    public string Name { get; }

    public Func<ZoneState, long> Read { get; }

    public Func<ZoneState, long, ZoneState> Write { get; }

    public (long Least, long Most) Range { get; private init; }

    /// <summary>The enumeration that its numbers stand for, if it is a choice.</summary>
    public Type? Choices { get; private init; }

    /// <summary>A switch as its number.</summary>
    public static long? NumberOf(bool? isOn) => isOn switch
    {
        null => null,
        true => On,
        false => Off,
    };

    /// <summary>For the log, such as "repeat all".</summary>
    public string Describe(long value) => $"{Name} {_spell(value)}";

    private static ZoneSetting Level(string name, int least, Func<Tone, int> read, Func<Tone, int, Tone> write) => new(
        name,
        zone => read(zone.Tone),
        (zone, level) => zone with { Tone = write(zone.Tone, (int)level) },
        level => $"{level}")
    {
        Range = (least, 100),
    };

    private static ZoneSetting Number(
        string name, long most, Func<Modes, long> read, Func<Modes, long, Modes> write, string unit = "") => new(
        name,
        zone => read(zone.Modes),
        (zone, number) => zone with { Modes = write(zone.Modes, number) },
        number => $"{number}{unit}")
        {
            Range = (0, most),
        };

    private static ZoneSetting Switch(string name, Func<Modes, bool> read, Func<Modes, bool, Modes> write) => new(
        name,
        zone => read(zone.Modes) ? On : Off,
        (zone, number) => zone with { Modes = write(zone.Modes, number == On) },
        number => number == On ? "on" : "off")
    {
        Range = (On, Off),
    };

    private static ZoneSetting Choice<T>(string name, Func<Modes, T> read, Func<Modes, T, Modes> write)
        where T : struct, Enum
    {
        return new ZoneSetting(
            name,
            zone => Unsafe.BitCast<T, int>(read(zone.Modes)),
            (zone, number) => zone with { Modes = write(zone.Modes, ChoiceOf(number)) },
            number => ChoiceOf(number).ToString().ToLowerInvariant())
        {
            Choices = typeof(T),
            Range = (1, Enum.GetValues<T>().Length),
        };

        static T ChoiceOf(long number) => Unsafe.BitCast<int, T>((int)number);
    }
}
