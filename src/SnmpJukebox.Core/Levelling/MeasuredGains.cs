using SnmpJukebox.Audio.Measuring;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Levelling;

/// <summary>
/// The gains that bring measured songs to ReplayGain's reference. Only those that were lately asked for are held in memory.
/// Any thread may use it.
/// </summary>
internal sealed class MeasuredGains(ILoudnessStore store)
{
    /// <summary>Most music is louder than the reference, and a start that is too quiet does less harm than one that is too loud.</summary>
    public static readonly ReplayGain UntilMeasured = new(Decibels: -6, Peak: 0);

    private const float ReferenceLufs = -18;
    private const float MostDecibels = 24;
    private const int MostHeld = 4096;

    private readonly Dictionary<Fingerprint, ReplayGain?> _held = [];
    private readonly Lock _gate = new();

    /// <summary>Null if it has not been measured.</summary>
    public ReplayGain? Find(Song song)
    {
        lock (_gate)
        {
            if (_held.TryGetValue(song.Fingerprint, out var gain))
            {
                return gain;
            }

            gain = store.Find(song.Fingerprint) is { } stored ? GainFor(stored) : null;
            Hold(song, gain);
            return gain;
        }
    }

    public bool IsStored(Song song) => store.Find(song.Fingerprint) is not null;

    /// <summary>If the store throws, the gain still serves for a while.</summary>
    public void Add(Song song, Measurement measurement)
    {
        try
        {
            store.Save(song.Fingerprint, measurement);
        }
        finally
        {
            lock (_gate)
            {
                Hold(song, GainFor(measurement));
            }
        }
    }

    /// <summary>The songs that have neither tags nor a stored measurement. Of several copies, it names one.</summary>
    public IEnumerable<Song> UnmeasuredIn(Catalogue catalogue)
    {
        var measured = store.ListMeasured();
        return catalogue.Songs
            .Select(listed => listed.Song)
            .Where(song => song.Tags.Loudness is null && measured.BinarySearch(song.Fingerprint.Value) < 0)
            .DistinctBy(song => song.Fingerprint);
    }

    // What has no loudness plays as it is.
    private static ReplayGain GainFor(Measurement measurement)
    {
        var decibels = ReferenceLufs - (measurement.Lufs ?? ReferenceLufs);
        return new ReplayGain(Math.Min(decibels, MostDecibels), measurement.Peak);
    }

    private void Hold(Song song, ReplayGain? gain)
    {
        if (_held.Count >= MostHeld)
        {
            _held.Clear();
        }

        _held[song.Fingerprint] = gain;
    }
}
