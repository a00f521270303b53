using System.Collections.Concurrent;
using System.Security.Cryptography;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;
using SnmpJukebox.Snmp.Transport;

namespace SnmpJukebox.Snmp.Operations;

internal sealed record PendingSet(MibContext Context, Requester Requester, VarBind[] VarBinds, Response Response, ReplySender Send);

/// <summary>Runs SETs one after another on a thread of its own, so that no read waits for a disk.</summary>
internal sealed class SetWorker : IDisposable
{
    private const int MaxWaiting = 512;
    private const int MaxWaitingVarBinds = 100_000;

    private readonly BlockingCollection<PendingSet> _waiting = new(MaxWaiting);
    private readonly MessageBuffer _reply = new();
    private readonly RecentSets _recent;
    private readonly ILogger _logger;
    private readonly Thread _thread;
    private int _waitingVarBinds;

    public SetWorker(TimeProvider time, ILogger logger)
    {
        _recent = new RecentSets(time);
        _logger = logger;
        _thread = new Thread(Run) { Name = "snmp set", IsBackground = true };
        _thread.Start();
    }

    /// <summary>
    /// Drops the SET if too many wait. An error would be a lie whenever this is the retry of one
    /// that is waiting already; silence makes the manager try again.
    /// </summary>
    public void Post(PendingSet set)
    {
        if (Interlocked.Add(ref _waitingVarBinds, set.VarBinds.Length) > MaxWaitingVarBinds || !_waiting.TryAdd(set))
        {
            Interlocked.Add(ref _waitingVarBinds, -set.VarBinds.Length);
        }
    }

    /// <summary>Finishes the SETs that wait.</summary>
    public void Dispose()
    {
        _waiting.CompleteAdding();
        _thread.Join();
        _waiting.Dispose();
    }

    private void Run()
    {
        foreach (var set in _waiting.GetConsumingEnumerable())
        {
            Interlocked.Add(ref _waitingVarBinds, -set.VarBinds.Length);
            set.Response.Echo(_reply, set.VarBinds, ApplyOnce(set));
            set.Send(_reply.Written);
        }
    }

    private PduError ApplyOnce(PendingSet set)
    {
        // RFC 3416 section 4.2.5: a SET whose response could not be sent, whatever its error-index, is not applied.
        _reply.Clear();
        if (!_reply.TryAppend(set.VarBinds, set.Response.RoomBeside(errorIndex: set.VarBinds.Length)))
        {
            return PduError.TooBig;
        }

        if (set.VarBinds.Length == 0)
        {
            return default;
        }

        var digest = SHA256.HashData([.. _reply.Written, .. System.Text.Encoding.UTF8.GetBytes(set.Context.Name)]);
        return ApplyUnlessRetry(set, new SetIdentity(set.Response.RequestId, Convert.ToBase64String(digest)));
    }

    private PduError ApplyUnlessRetry(PendingSet set, SetIdentity identity)
    {
        var position = 1;
        try
        {
            using var transaction = set.Context.Begin(set.Requester);
            var ownMemory = transaction as IRemembersSets;
            var isRetry = ownMemory?.HasApplied(identity) ?? _recent.Contains(set.Requester, identity);
            if (isRetry)
            {
                return default;
            }

            var error = SetOperation.Try(set.Context.Tree, set.Requester.Principal, set.VarBinds, transaction, ref position);
            if (error.IsError)
            {
                return error;
            }

            ownMemory?.Remember(identity);
            if (!transaction.TryStore())
            {
                return new PduError(ErrorStatus.CommitFailed, 1);
            }

            transaction.Publish();
            if (ownMemory is null)
            {
                _recent.Add(set.Requester, identity);
            }

            return default;
        }
        catch (Exception exception)
        {
            _logger.RequestFailed(exception);
            return new PduError(ErrorStatus.GenErr, Math.Min(position, set.VarBinds.Length));
        }
    }
}
