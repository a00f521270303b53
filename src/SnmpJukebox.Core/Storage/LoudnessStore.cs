using SnmpJukebox.Audio.Measuring;
using SnmpJukebox.Core.Levelling;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Storage;

internal sealed class LoudnessStore(Database database) : ILoudnessStore
{
    public Measurement? Find(Fingerprint audio)
    {
        try
        {
            var rows = database.Query("SELECT lufs, peak FROM loudness WHERE fingerprint = ?1", MeasurementOf, audio.Value);
            return rows.Count > 0 ? rows[0] : null;
        }
        catch (StorageException)
        {
            // The music must go on. The song is measured anew, and saving that reports the fault.
            return null;
        }
    }

    public List<long> ListMeasured() => database.Query("SELECT fingerprint FROM loudness ORDER BY fingerprint", row => row.Int64(0));

    public void Save(Fingerprint audio, Measurement measurement) =>
        database.Write(() => database.Execute("REPLACE INTO loudness VALUES (?1, ?2, ?3)", audio.Value, measurement.Lufs, measurement.Peak));

    private static Measurement MeasurementOf(Row row) => new(row.IsNull(0) ? null : row.Single(0), row.Single(1));
}
