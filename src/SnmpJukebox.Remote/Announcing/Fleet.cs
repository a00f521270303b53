using SnmpJukebox.Remote.Client;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote.Announcing;

/// <summary>Takes one announcement to many agents side by side, so that none holds up another.</summary>
internal sealed class Fleet(RemoteCall call, AnnouncementRequest request, bool waits)
{
    public void Send(string path)
    {
        var connect = ConnectionOptions.ForManyAgents(call.Parsed);
        var agents = AgentList.Read(path);

        // Threads of their own, since each blocks and the pool would start them one by one.
        var tasks = agents.ConvertAll(agent => Task.Factory.StartNew(
            () => SendAndTell(agent, connect), CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default));
        var receipts = Task.WhenAll(tasks).GetAwaiter().GetResult();
        if (call.Listing.IsJson)
        {
            call.Listing.Table(agents.Zip(receipts, CellsOf), whenEmpty: null);
        }

        var failures = receipts.Count(receipt => waits ? !receipt.WasHeard : receipt.Id is null);
        if (failures > 0)
        {
            var outcome = waits ? "are not known to have played it in every zone" : "are not known to have accepted it";
            throw CommandException.Failed($"{failures} of {agents.Count} players {outcome}.");
        }
    }

    private static Listing.Cell[] CellsOf(ListedAgent agent, Receipt receipt) =>
        [new("agent", agent.Address), .. receipt.Cells, new("error", receipt.Error)];

    private Receipt SendAndTell(ListedAgent listed, Func<string, RemoteAgent> connect)
    {
        var receipt = SendTo(listed, connect);
        if (!call.Listing.IsJson)
        {
            Console.WriteLine(SafeText.Of($"{listed.Address}  {Describe(receipt)}"));
        }

        return receipt;
    }

    private Receipt SendTo(ListedAgent listed, Func<string, RemoteAgent> connect)
    {
        try
        {
            using var agent = connect(listed.Address);
            return new Sender(agent, listed.Zones is [] ? request : request with { Zones = listed.Zones }).Send(waits);
        }
        catch (CommandException wrongAddress)
        {
            return new Receipt { Error = wrongAddress.Message };
        }
    }

    private string Describe(Receipt receipt)
    {
        if (receipt.Error is not null)
        {
            return $"FAILED  {receipt.Error}";
        }

        if (waits)
        {
            return $"{(receipt.WasHeard ? "ok" : "FAILED")}  {string.Join("; ", receipt.Deliveries)}";
        }

        return string.Join(' ', [$"ok  {receipt.Acceptance}", .. receipt.Warnings]);
    }
}
