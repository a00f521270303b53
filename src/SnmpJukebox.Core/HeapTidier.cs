namespace SnmpJukebox.Core;

/// <summary>Gives a scan's garbage back to the system. A resting agent allocates too little for the collector ever to come by itself.</summary>
internal sealed class HeapTidier
{
    private const long WorthTidying = 4 << 20;

    private long _tidySize;

    public void AfterScan(bool isSilent)
    {
        var garbage = GC.GetTotalMemory(forceFullCollection: false) - _tidySize;
        if (garbage < Math.Max(WorthTidying, _tidySize / 4))
        {
            return;
        }

        // Compacting stops every thread for longer than an output's buffer lasts.
        if (!isSilent)
        {
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Forced, blocking: false, compacting: false);
            return;
        }

        GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
        _tidySize = GC.GetTotalMemory(forceFullCollection: false);
    }
}
