namespace SnmpJukebox.Core.Announcing;

/// <summary>Gives out <see cref="Delivery.Turn"/>. A number is never given twice while the program runs, nor one that is stored.</summary>
internal static class Turns
{
    private static readonly Lock Gate = new();
    private static long s_last;

    public static long Next()
    {
        lock (Gate)
        {
            return ++s_last;
        }
    }

    public static void StayAbove(long stored)
    {
        lock (Gate)
        {
            s_last = Math.Max(s_last, stored);
        }
    }
}
