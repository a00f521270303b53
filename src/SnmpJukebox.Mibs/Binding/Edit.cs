using SnmpJukebox.Core;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Security;

namespace SnmpJukebox.Mibs.Binding;

/// <summary>What one SET writes to.</summary>
internal sealed record Edit(Transaction Transaction, Requester Requester) : ISetTransaction
{
    public ZoneCommands Commands => Transaction.Commands;

    public bool TryCommit() => Transaction.TryCommit();

    public void Dispose() => Transaction.Dispose();
}
