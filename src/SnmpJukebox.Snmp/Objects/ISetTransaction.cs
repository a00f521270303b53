namespace SnmpJukebox.Snmp.Objects;

/// <summary>The copy of the state on which one SET is tried. Disposing it without a commit changes nothing.</summary>
public interface ISetTransaction : IDisposable
{
    /// <summary>Makes every change durable and visible, or none and returns false.</summary>
    bool TryCommit();
}
