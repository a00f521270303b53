using SnmpJukebox.Audio.Measuring;
using SnmpJukebox.Core.Library;

namespace SnmpJukebox.Core.Levelling;

/// <summary>Measurements by the audio that they are of, so that they outlast a move or a retag.</summary>
internal interface ILoudnessStore
{
    /// <summary>Null also while the store cannot be read.</summary>
    Measurement? Find(Fingerprint audio);

    /// <summary>The values of the fingerprints that have a measurement, in rising order.</summary>
    List<long> ListMeasured();

    void Save(Fingerprint audio, Measurement measurement);
}
