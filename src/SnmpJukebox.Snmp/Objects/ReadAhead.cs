namespace SnmpJukebox.Snmp.Objects;

/// <summary>
/// Where a walk will go on. Half the time of reading a large table is spent waiting for memory, so a listener reads those rows
/// while the manager is busy with the last reply. The values are thrown away: only the processor's cache keeps anything.
/// </summary>
internal readonly record struct ReadAhead(ObjectTree Tree, object View, Cursor From, int Rows)
{
    public void Run()
    {
        var cursor = From;
        var rowsRead = 0;
        try
        {
            while (rowsRead < Rows && Tree.TryReadNext(View, ref cursor, out _))
            {
                rowsRead++;
            }
        }
        catch (Exception exception) when (exception is not OutOfMemoryException)
        {
            // The request that asks for that row reports it.
        }
    }
}
