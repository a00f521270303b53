using Microsoft.Extensions.Logging;
using SnmpJukebox.Core.Storage;

namespace SnmpJukebox.Core.Backups;

/// <summary>Keeps the engine's boots rising and its id its own, whatever has been restored or copied.</summary>
/// <param name="machine">This machine's <see cref="MachineId"/>.</param>
internal sealed class EngineKeeper(string folder, string machine, TimeProvider time, ILogger logger)
{
    private const string Moved = "The state comes from another machine. Stop the agent and run `snmpjukebox engine-id renew`, "
        + "or `snmpjukebox engine-id keep` if that machine no longer uses it.";

    private readonly EngineLedger _ledger = new(folder);

    /// <summary>A sentence for health, once the boot is counted.</summary>
    public string? Trouble { get; private set; }

    private DateTime Now => time.GetUtcNow().UtcDateTime;

    /// <summary>The identity for this start. The caller stores it, and then calls <see cref="Remember"/>.</summary>
    public EngineIdentity NextBoot(IReadOnlyDictionary<string, string> properties, Func<string> newId)
    {
        TryLedger(_ledger.Load);
        var stored = EngineIdentity.Of(properties) ?? new EngineIdentity(newId(), Boots: 0, machine);
        var identity = _ledger.BringUpToDate(stored, machine);
        if (identity.IsOfAnotherMachineThan(machine))
        {
            Trouble = Moved;
            logger.EngineWarning(Moved);
            identity = identity.AfterLeap(Now);
        }

        if (identity.Machine == "")
        {
            identity = identity with { Machine = machine };
        }

        return identity.AfterBoots(1);
    }

    public void Remember(EngineIdentity identity) => TryLedger(() => _ledger.NoteBoots(identity));

    /// <summary>Gives a stopped agent another id, under which the boots begin again.</summary>
    public EngineIdentity Renew(string newId) => Change(identity =>
    {
        // This comes first: should the process die now, the next start takes the new id from the ledger.
        _ledger.NoteRenewal(identity.Id, newId);
        return new EngineIdentity(newId, Boots: 0, machine);
    });

    /// <summary>Makes this machine the owner of a stopped agent's id. The folder may be an old copy, so the boots leap.</summary>
    public EngineIdentity Keep() => Change(identity => identity.AfterLeap(Now) with { Machine = machine });

    private EngineIdentity Change(Func<EngineIdentity, EngineIdentity> change)
    {
        using var state = StoppedAgent.Lock(folder);
        DatabaseRun.PutInOrder(state, time, logger);
        using var database = Database.OpenAsItIs(state.DatabasePath);
        var isEmpty = new Migration(database, Schema.Steps).CheckVersion() == 0;
        if (isEmpty || EngineIdentity.Read(database) is not { } stored)
        {
            throw new StorageException($"{state.DatabasePath} has no engine id yet; the agent makes one at its first start.");
        }

        _ledger.Load();
        var changed = change(_ledger.BringUpToDate(stored, machine));
        database.Write(() => changed.Save(database));
        return changed;
    }

    // The database has the count too, so the agent can do without.
    private void TryLedger(Action use)
    {
        try
        {
            use();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            logger.EngineWarning($"The spare count of snmpEngineBoots cannot be kept ({exception.Message.TrimEnd('.')}).");
        }
    }
}
