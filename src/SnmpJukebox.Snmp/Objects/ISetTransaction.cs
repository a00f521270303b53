namespace SnmpJukebox.Snmp.Objects;

/// <summary>
/// The copy of the state on which one SET is tried. Disposing it changes nothing more. Storing and
/// publishing are two steps, since a master agent may take a SET back in between.
/// </summary>
public interface ISetTransaction : IDisposable
{
    /// <summary>Makes every change durable, or none and returns false.</summary>
    bool TryStore();

    /// <summary>Makes what was stored visible.</summary>
    void Publish();

    /// <summary>Takes back what was stored and not published.</summary>
    bool TryUndo();
}
