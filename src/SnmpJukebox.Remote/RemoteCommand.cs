using System.CommandLine;
using SnmpJukebox.Remote.Client;
using SnmpJukebox.Snmp.Managing;
using SnmpJukebox.Terminal;

namespace SnmpJukebox.Remote;

/// <summary>What a remote command works with.</summary>
internal sealed record RemoteCall(Lazy<RemoteAgent> Connection, Listing Listing, ParseResult Parsed, string[] Operands)
{
    /// <summary>Made at its first use, since a command that is given --agents has no need of it.</summary>
    public RemoteAgent Agent => Connection.Value;

    /// <summary>The operands as one line.</summary>
    public string Text => string.Join(' ', Operands);

    public RemoteLibrary Library => new(Agent);

    public RemoteQueue Queue => new(Agent);
}

/// <summary>A command that talks to an agent.</summary>
internal class RemoteCommand : Command
{
    private static readonly Option<bool> Json = new("--json") { Description = "Print JSON." };

    private readonly Argument<string[]>? _operands;

    /// <param name="operands">Their name in the help, and how many there may be.</param>
    public RemoteCommand(
        string name, string description, Action<RemoteCall> run, (string Name, int Least, int Most) operands = default, params Option[] options)
        : base(name, description)
    {
        if (operands.Name is not null)
        {
            Add(_operands = new(operands.Name)
            {
                Arity = new ArgumentArity(operands.Least, Math.Min(operands.Most, ArgumentArity.OneOrMore.MaximumNumberOfValues)),
                CustomParser = result => [.. result.Tokens.Select(token => token.Value)],
            });
        }

        foreach (var option in (Option[])[.. options, Json, .. ConnectionOptions.All])
        {
            Add(option);
        }

        SetAction(parsed => Run(run, parsed, _operands is null ? [] : parsed.GetValue(_operands) ?? []));
    }

    /// <summary>It changes nothing, so that the default community is the reading one.</summary>
    public bool OnlyReads { get; init; }

    /// <summary>Its operands are any text, so that it must tell a misspelt option from them itself.</summary>
    public bool ChecksOwnOperands { get; init; }

    // A negative number is no misspelt option.
    private static string Checked(string operand) => operand is ['-', >= '0' and <= '9', ..] ? operand : Operand.Check(operand);

    private void Run(Action<RemoteCall> run, ParseResult parsed, string[] operands)
    {
        var checkedOperands = ChecksOwnOperands ? operands : Array.ConvertAll(operands, Checked);
        var connection = new Lazy<RemoteAgent>(() => ConnectionOptions.Connect(parsed, willChange: !OnlyReads));
        try
        {
            run(new RemoteCall(connection, new Listing(parsed.GetValue(Json)), parsed, checkedOperands));
        }
        catch (SnmpException fault)
        {
            throw CommandException.Failed(connection.Value.Explain(fault));
        }
        finally
        {
            if (connection.IsValueCreated)
            {
                connection.Value.Dispose();
            }
        }
    }
}
