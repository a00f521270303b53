using SnmpJukebox.Core.Playback;
using SnmpJukebox.Mibs.Binding;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Mibs.Companion;

/// <summary>jbStageTable.</summary>
internal static class StageTable
{
    private const uint Enabled = 5;

    private static readonly string[] Names = Array.ConvertAll(Enum.GetNames<Stage>(), name => char.ToLowerInvariant(name[0]) + name[1..]);

    public static void Declare(Mib mib, Oid entry) => mib.Table(entry, view => view.Stages, row => (uint)row.Stage, Write)
        .Column(2, Syntax.Integer32(1, 3), row => row.Stage switch { <= Stage.Ffmpeg => 1, < Stage.Output => 2, _ => 3 })
        .Column(3, Syntaxes.Text, row => Names[(int)row.Stage - 1])
        .Column(4, Syntaxes.Text, row => SettingsOf(row.Stage, row.View.Zone, row.View))
        .WritableColumn(Enabled, Syntax.TruthValue, row => row.View.Zone.Modes.IsOn(row.Stage));

    private static string SettingsOf(Stage stage, ZoneState zone, View view) => stage switch
    {
        Stage.Pcm => "WAV, AIFF, Sun .au",
        Stage.Mpeg => "MP3, MP2",
        Stage.Shorten => "Shorten",
        Stage.Ffmpeg => "FLAC, Vorbis, Opus, AAC, ALAC and others, in a child process",
        Stage.ReplayGain => zone.Modes.ReplayGain.ToString().ToLowerInvariant(),
        Stage.Resampler => $"to {view.Status.SampleRate} Hz stereo",
        Stage.Crossfade => $"{zone.Modes.CrossfadeMilliseconds} ms",
        Stage.Tone => $"bass {zone.Tone.Bass}, treble {zone.Tone.Treble}",
        Stage.Volume => $"volume {zone.Tone.Volume}, balance {zone.Tone.Balance}{(zone.Modes.IsMuted ? ", muted" : "")}",
        Stage.Limiter => "at -0.1 dBFS, while anything boosts",
        _ => view.Status.Output,
    };

    private static RowError Write(Edit edit, RowWrite row) => row.Index.First > (uint)Stage.Output
        ? new RowError(Enabled, ErrorStatus.NoCreation)
        : RowError.None.Then(row, Enabled, value => edit.Transaction.Controls.Switch((Stage)row.Index.First, value.IsTrue));
}
