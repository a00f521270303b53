using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Security;

namespace SnmpJukebox.Snmp.Managing;

/// <summary>A response at the user's level, or a report.</summary>
/// <param name="Engine">As the message has it, signed or not.</param>
internal sealed record UsmAnswer(int MessageId, long RequestId, EngineClock Engine, Answer Answer)
{
    /// <summary>What a report complains of.</summary>
    public SnmpCounter Counter => Enum.GetValues<SnmpCounter>().FirstOrDefault(IsReported);

    /// <summary>A report, as a clause.</summary>
    public string Explanation => Counter switch
    {
        SnmpCounter.UnknownUserNames => "it does not know the user",
        SnmpCounter.WrongDigests => "it refuses the authentication password or protocol",
        SnmpCounter.DecryptionErrors => "it refuses the privacy password or protocol",
        SnmpCounter.UnsupportedSecLevels => "the user does not have that level of security there",
        SnmpCounter.UnknownContexts => "it has no context of that name",
        SnmpCounter.NotInTimeWindows => "its clock cannot be followed",
        _ => "it refuses the message",
    };

    private bool IsReported(SnmpCounter counter) =>
        Answer.Reply.VarBinds is [var first, ..] && first.Name.Equals(SnmpCounters.OidOf(counter).Append(0));
}
