using SnmpJukebox.Core.Playback;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbStageTable.</summary>
internal static class StageTable
{
    private static readonly string[] Names = Array.ConvertAll(Enum.GetNames<Stage>(), name => char.ToLowerInvariant(name[0]) + name[1..]);

    public static void Declare(Mib mib) => mib.Table(Jb.StageTable, view => view.Stages, row => (uint)row.Stage, Write)
        .Column(Jb.StageKind, row => KindOf(row.Stage))
        .Column(Jb.StageName, row => Names[(int)row.Stage - 1])
        .Column(Jb.StageSettings, row => SettingsOf(row.Stage, row.View.Zone, row.View))
        .Column(Jb.StageEnabled, row => row.View.Zone.Modes.IsOn(row.Stage));

    private static JbStageKind KindOf(Stage stage) => stage switch
    {
        <= Stage.Ffmpeg => JbStageKind.Decoder,
        < Stage.Output => JbStageKind.Filter,
        _ => JbStageKind.Output,
    };

    private static string SettingsOf(Stage stage, ZoneState zone, View view) => stage switch
    {
        Stage.Pcm => "WAV, AIFF, Sun .au",
        Stage.Mpeg => "MP3, MP2",
        Stage.Shorten => "Shorten",
        Stage.Ffmpeg => "FLAC, Vorbis, Opus, AAC, ALAC and others, in a child process",
        Stage.ReplayGain => zone.Modes.Gain.ToString().ToLowerInvariant(),
        Stage.Resampler => $"to {view.Status.SampleRate} Hz stereo",
        Stage.Crossfade => $"{zone.Modes.CrossfadeMilliseconds} ms",
        Stage.Tone => $"bass {zone.Tone.Bass}, treble {zone.Tone.Treble}",
        Stage.Volume => $"volume {zone.Tone.Volume}, balance {zone.Tone.Balance}{(zone.Modes.IsMuted ? ", muted" : "")}",
        Stage.Limiter => "at -0.1 dBFS, while anything boosts",
        _ => view.Status.Output,
    };

    private static RowError Write(Edit edit, RowWrite row)
    {
        if (row.Index.First > (uint)Stage.Output)
        {
            return new RowError(Jb.StageEnabled, ErrorStatus.NoCreation);
        }

        var stage = (Stage)row.Index.First;
        return RowError.None.Then(row, Jb.StageEnabled, isOn => edit.Transaction.Controls.Switch(stage, isOn.IsTrue));
    }
}
