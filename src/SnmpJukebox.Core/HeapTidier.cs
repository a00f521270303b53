namespace SnmpJukebox.Core;

/// <summary>Gives a scan's garbage back to the system. A resting agent allocates too little for the collector ever to come by itself.</summary>
internal sealed class HeapTidier
{
    private const long WorthTidying = 16 << 20;

    private long _tidySize;

    /// <param name="isSilent">Compacting stops every thread for longer than an output's buffer lasts, so under music the collector only sweeps, in the background.</param>
    public void AfterScan(bool isSilent)
    {
        if (GC.GetTotalMemory(forceFullCollection: false) - _tidySize < Math.Max(WorthTidying, _tidySize / 4))
        {
            return;
        }

        GC.Collect(GC.MaxGeneration, isSilent ? GCCollectionMode.Aggressive : GCCollectionMode.Forced, blocking: isSilent, compacting: isSilent);
        _tidySize = isSilent ? GC.GetTotalMemory(forceFullCollection: false) : _tidySize;
    }
}
