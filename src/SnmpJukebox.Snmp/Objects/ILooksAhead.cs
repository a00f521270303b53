using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.Objects;

/// <summary>Applies, ahead of their turn, the rows that the SET in hand names in a table under this first index.</summary>
/// <returns>False if one of them has failed, and the SET with it.</returns>
internal delegate bool RowsAhead(Oid entry, uint firstIndex);

/// <summary>
/// A transaction whose writers may need a row that their SET creates further on. The bindings of a SET
/// count as simultaneous (RFC 3416 section 4.2.5), so a manager may give them in any order.
/// </summary>
internal interface ILooksAhead
{
    /// <summary>Called before any row is written.</summary>
    void LookAheadWith(RowsAhead tryApply);
}
