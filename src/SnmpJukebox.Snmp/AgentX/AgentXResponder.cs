using Microsoft.Extensions.Logging;
using SnmpJukebox.Snmp.Objects;
using SnmpJukebox.Snmp.Operations;
using SnmpJukebox.Snmp.Security;
using SnmpJukebox.Snmp.Smi;

namespace SnmpJukebox.Snmp.AgentX;

/// <summary>
/// Answers a master agent's requests in one session. A SET holds its transaction from TestSet on,
/// is stored at CommitSet, and shows only at CleanupSet, so one that is undone was never seen or heard.
/// </summary>
internal sealed class AgentXResponder(Func<string, MibContext?> findContext, ILogger logger) : IDisposable
{
    private const int UnsupportedContext = 262;
    private const int ParseError = 266;
    private const int ProcessingError = 268;

    // The master has done the access control.
    private static readonly Requester Master = new(new Principal("agentx", Access.Write), null);

    private ISetTransaction? _set;
    private (uint Id, MibContext? Context) _setOwner;
    private bool _isStored;

    public bool IsInSet => _set is not null;

    /// <summary>Null where no response is due.</summary>
    public byte[]? Answer(AgentXHeader header, byte[] payload)
    {
        try
        {
            return Dispatch(header, new AgentXReader(header, payload))?.ToPdu();
        }
        catch (InvalidDataException)
        {
            return AgentXWriter.ResponseTo(header, ParseError).ToPdu();
        }
        catch (Exception exception)
        {
            logger.RequestFailed(exception);
            return AgentXWriter.ResponseTo(header, (int)ErrorStatus.GenErr, 1).ToPdu();
        }
    }

    /// <summary>Ends the SET in hand. If it was stored it stands, since the master may have acknowledged it.</summary>
    public void Dispose()
    {
        using var set = _set;
        if (_isStored)
        {
            set?.Publish();
        }

        (_set, _isStored) = (null, false);
    }

    private AgentXWriter? Dispatch(AgentXHeader header, AgentXReader request)
    {
        var isOwnSet = _set is not null && _setOwner.Id == header.TransactionId;
        switch (header.Type)
        {
            case AgentXType.Get or AgentXType.GetNext or AgentXType.GetBulk or AgentXType.TestSet:
                return findContext(request.Context()) is not { } context ? AgentXWriter.ResponseTo(header, UnsupportedContext)
                    : header.Type == AgentXType.TestSet ? Test(header, request, context)
                    : AgentXReads.Answer(header, request, context);
            case AgentXType.CommitSet:
                _isStored = _isStored || (isOwnSet && _set!.TryStore());
                return isOwnSet && _isStored ? AgentXWriter.ResponseTo(header) : AgentXWriter.ResponseTo(header, (int)ErrorStatus.CommitFailed, 1);
            case AgentXType.UndoSet:
                _isStored = _isStored && !(isOwnSet && _set!.TryUndo());
                var status = _isStored || !isOwnSet ? ErrorStatus.UndoFailed : ErrorStatus.NoError;
                Dispose();
                return AgentXWriter.ResponseTo(header, (int)status);
            case AgentXType.CleanupSet:
                Dispose();
                return null;
            default:
                return AgentXWriter.ResponseTo(header, ProcessingError);
        }
    }

    private AgentXWriter Test(AgentXHeader header, AgentXReader request, MibContext context)
    {
        List<VarBind> varBinds = [];
        while (!request.IsAtEnd)
        {
            varBinds.Add(request.VarBind());
        }

        // A master may test one SET in several PDUs.
        if (_set is null || _isStored || _setOwner != (header.TransactionId, context))
        {
            Dispose();
            (_set, _setOwner) = (context.Begin(Master), (header.TransactionId, context));
        }

        var (position, isAccepted) = (0, false);
        try
        {
            var error = SetOperation.Try(context.Tree, Master.Principal, [.. varBinds], _set, ref position);
            isAccepted = !error.IsError;
            return AgentXWriter.ResponseTo(header, (int)error.Status, error.Index);
        }
        finally
        {
            if (!isAccepted)
            {
                Dispose();
            }
        }
    }
}
