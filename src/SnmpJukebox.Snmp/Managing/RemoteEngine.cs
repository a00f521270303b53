using System.Diagnostics;
using System.Security.Cryptography;
using SnmpJukebox.Snmp.Ber;
using SnmpJukebox.Snmp.Messages;
using SnmpJukebox.Snmp.Security;

namespace SnmpJukebox.Snmp.Managing;

/// <summary>What one user knows of an authoritative engine: its id, its clock, and the keys for it (RFC 3414 section 4).</summary>
internal sealed class RemoteEngine(UsmUser user)
{
    private LocalKeys? _keys;
    private EngineClock _clock = new([], 0, 0);
    private long _heardAt;

    public bool IsKnown => _keys is not null;

    /// <summary>Unguessable, so that a recorded answer cannot be played back.</summary>
    public static int NewMessageId() => RandomNumberGenerator.GetInt32(1, int.MaxValue);

    public static UsmEnvelope DiscoveryEnvelope(int messageId) =>
        new(messageId, SecurityLevel.NoAuthNoPriv, new EngineClock([], 0, 0), [], null) { IsReportable = true };

    /// <summary>Takes the answer to a discovery, which alone is believed unsigned.</summary>
    /// <returns>False if it is the engine that was known, in the same life.</returns>
    public bool Learn(EngineClock discovered)
    {
        // Some engines keep their clock out of a discovery, and give zeros.
        var isSameLife = discovered.Boots == _clock.Boots || discovered.Boots == 0;
        if (IsKnown && isSameLife && discovered.Id.AsSpan().SequenceEqual(_clock.Id))
        {
            return false;
        }

        SetClock(discovered);
        _keys = user.LocalizeFor(discovered.Id);
        return true;
    }

    public void Forget() => _keys = null;

    /// <param name="notifier">For an inform, the engine that sends it. A manager has none.</param>
    public UsmEnvelope EnvelopeFor(int messageId, byte[] context, SnmpEngine? notifier = null)
    {
        var seconds = Math.Min(int.MaxValue, _clock.Seconds + Stopwatch.GetElapsedTime(_heardAt).TotalSeconds);
        return new UsmEnvelope(messageId, user.Level, _clock with { Seconds = (int)seconds }, user.Name, _keys)
        {
            IsReportable = true,
            ContextEngineId = notifier?.IdOctets ?? _clock.Id,
            Context = context,

            // A manager counts no boots, and a random number serves as well to keep its salts from another's.
            SenderBoots = notifier?.Boots ?? RandomNumberGenerator.GetInt32(int.MaxValue),
        };
    }

    /// <summary>Null for what is no authentic answer to a message of ours. One that is signed sets the clock.</summary>
    /// <param name="fields">What follows the version.</param>
    /// <param name="isOurs">Takes a message id.</param>
    public UsmAnswer? Read(ReadOnlySpan<byte> message, BerReader fields, Func<int, bool> isOurs)
    {
        if (!UsmMessage.TryRead(fields, out var received) || !isOurs(received.Id) || !received.TryReadSecurityParameters())
        {
            return null;
        }

        var isSigned = received.Level != SecurityLevel.NoAuthNoPriv;
        if (received.EngineId.Length > UsmMessage.LongestEngineId || (isSigned && _keys?.IsAuthentic(message, received.Signature) != true))
        {
            return null;
        }

        if (!received.TryDecrypt(_keys?.Cipher, new byte[received.PlaintextSize]) || !received.TryReadScopedPdu(out _, out _, out var pdu))
        {
            return null;
        }

        var isResponse = pdu.Type == PduType.Response && received.Level == user.Level;
        if (!isResponse && pdu.Type != PduType.Report)
        {
            return null;
        }

        var clock = new EngineClock(received.EngineId.ToArray(), received.Boots, received.Seconds);
        if (isSigned)
        {
            SetClock(clock);
        }

        return new UsmAnswer(received.Id, pdu.RequestId, clock, Answer.Of(pdu));
    }

    private void SetClock(EngineClock clock)
    {
        _clock = clock;
        _heardAt = Stopwatch.GetTimestamp();
    }
}
