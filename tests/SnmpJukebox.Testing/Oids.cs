namespace SnmpJukebox.Testing;

/// <summary>The numbers of the contract, typed out apart from the product's.</summary>
public static class Oids
{
    public const string Draft = "1.3.6.1.4.1.4648.128";
    public const string Volume = Draft + ".2.1.0";
    public const string Bass = Draft + ".2.2.0";
    public const string DbEntry = Draft + ".3.1.1";
    public const string SongTitle = DbEntry + ".5";
    public const string ReqSong = Draft + ".3.2.1.2";
    public const string ReqStatus = Draft + ".3.2.1.3";
    public const string QueueSong = Draft + ".3.3.1.2";
    public const string QueueStatus = Draft + ".3.3.1.3";
    public const string Companion = "1.3.6.1.4.1.8072.9999.9999.4648";
    public const string SysDescr = "1.3.6.1.2.1.1.1.0";
    public const string Snmp = "1.3.6.1.2.1.11";

    public static Binding[] Request(long index, long song) => [Binding.UInt32Of($"{ReqSong}.{index}", song), Binding.Int32Of($"{ReqStatus}.{index}", 4)];

    public static uint LastArc(string oid) => uint.Parse(oid[(oid.LastIndexOf('.') + 1)..], System.Globalization.CultureInfo.InvariantCulture);
}
