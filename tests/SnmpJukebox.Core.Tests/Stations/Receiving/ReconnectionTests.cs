using SnmpJukebox.Audio.Live;
using SnmpJukebox.Core.Stations.Receiving;

namespace SnmpJukebox.Core.Tests.Stations.Receiving;

public sealed class ReconnectionTests : IDisposable
{
    private readonly MockRadio _radio = new();

    public void Dispose() => _radio.Dispose();

    [Fact]
    public void ResetsWithABurstOnEachConnection_AreInaudible()
    {
        const int Step = 20_000;
        var url = _radio.On("/", call =>
        {
            var audio = Listener.Mp3[Math.Max(0, (call.Number * Step) - 15_001)..Math.Min(Listener.Mp3.Length, (call.Number + 1) * Step)];
            call.Head("ICY 200 OK", "icy-metaint:700").Send(RadioCall.WithMetadata(audio, 700, _ => [])).Hold();
        });
        using var listener = new Listener(url);

        for (var resets = 0; resets < 3; resets++)
        {
            listener.WaitFor(() => listener.Connections == resets + 1);
            listener.Time.Advance(TimeSpan.FromSeconds(2));
            _radio.Calls[resets].Reset();
        }

        listener.AssertHears(Listener.Mp3);
        Assert.Equal([false, false, false], listener.Failures.Select(failure => failure.HaveAllFailed));
    }

    [Fact]
    public void NewConnectionWithOtherAudio_GetsANewDecoderAndLosesNothing()
    {
        var other = Listener.Encode("b.ogg", Sound.Noise(3, seed: 2));
        var url = _radio.On("/", call => call.Head().Send(call.Number == 0 ? Listener.Mp3 : other).Hold());
        using var listener = new Listener(Listener.Patient with { Search = TimeSpan.FromSeconds(0.1) }, url);
        listener.AssertHears(Listener.Mp3);

        listener.Time.Advance(TimeSpan.FromMinutes(1));
        _radio.Calls[0].Reset();

        listener.AssertHears(Listener.Mp3, other);
        Assert.Equal(2, listener.Connections);
    }

    [Fact]
    public void RedirectWhoseTokenExpires_IsAskedForAgain()
    {
        _radio.On("/live", call => call.Head().Send(call.Number == 0 ? Listener.Mp3[..30_000] : Listener.Mp3).Hold());
        using var listener = new Listener(_radio.On("/", call => call.Redirect($"/live?token={call.Number}")));
        listener.WaitFor(() => listener.Connections == 1);

        listener.Time.Advance(TimeSpan.FromMinutes(1));
        _radio.Calls[1].Reset();

        listener.AssertHears(Listener.Mp3);
        Assert.Equal(["/", "/live?token=0", "/", "/live?token=1"], _radio.Calls.Select(call => call.Target));
    }

    [Fact]
    public void ConnectionThatSendsNothing_GivesWayToTheNextUrl()
    {
        var limits = Listener.Patient with { Silence = TimeSpan.FromSeconds(0.5) };
        using var listener = new Listener(limits, _radio.On("/mute", call => call.Head().Hold()), _radio.On("/live", Listener.Play));

        listener.RunUntil(() => listener.Connections > 0);
        listener.AssertHears(Listener.Mp3);
        Assert.Equal(("the server sends nothing", false), listener.Failures[0]);
        listener.WaitFor(() => _radio.Calls[0].HasHungUp);
    }

    [Fact]
    public void ConnectionThatCarriesOnlySilence_GivesWayToTheNextUrl()
    {
        var silence = Listener.Encode("a.wav", new short[2 * 32 * Sound.Rate]);
        using var listener = new Listener(_radio.On("/dead", call => call.Head().Send(silence).Hold()), _radio.On("/live", Listener.Play));

        Assert.Equal("it carries only silence", listener.FirstFailure());
        listener.RunUntil(() => listener.Buffer.SoundEnd > 0);
    }

    [Fact]
    public void UrlsThatAllFail_AreTriedInTurnAndThenAfterAWait()
    {
        using var listener = new Listener(_radio.Url("/a"), _radio.Url("/b"));
        listener.WaitFor(() => listener.Failures.Length == 2);
        _radio.On("/b", Listener.Play);

        listener.Time.Advance(TimeSpan.FromSeconds(1));

        listener.AssertHears(Listener.Mp3);
        Assert.Equal([false, true, true], listener.Failures.Select(failure => failure.HaveAllFailed));
        Assert.Equal(["/a", "/b", "/a", "/b"], _radio.Calls.Select(call => call.Target));
    }

    [Fact]
    public void Waits_DoubleEachRoundUpToHalfAMinuteAndEndWithAConnectionThatWorked()
    {
        var backoff = new Backoff(urlCount: 2);

        var waits = Enumerable.Range(0, 14).Select(_ => backoff.WaitAfter(TimeSpan.FromSeconds(1)).TotalSeconds);

        Assert.Equal([0, 1, 0, 2, 0, 4, 0, 8, 0, 16, 0, 30, 0, 30], waits.ToArray());
        Assert.Equal(TimeSpan.Zero, backoff.WaitAfter(TimeSpan.FromMinutes(1)));
        Assert.Equal(TimeSpan.FromSeconds(1), backoff.WaitAfter(TimeSpan.Zero) + backoff.WaitAfter(TimeSpan.Zero));
    }

    [Fact]
    public void WaitForRoomInTheBuffer_IsNotHeldAgainstTheServer()
    {
        var limit = TimeSpan.FromSeconds(1);
        var url = _radio.On("/", call => call.Head().Send(Media.SilentMp3(frames: 4000)).Hold());
        using var listener = new Listener(Listener.Patient with { Silence = limit, Patience = limit }, url);
        listener.RunUntil(() => listener.Buffer.Written > (LiveBuffer.MostSecondsAhead - 1) * Sound.Rate);
        var failures = listener.Failures.Length;

        // Only time can show that a limit does not run.
        Thread.Sleep(1.3 * limit);
        listener.Buffer.NotePlayed(20 * Sound.Rate);

        listener.WaitFor(() => listener.Buffer.Written > (LiveBuffer.MostSecondsAhead + 19) * Sound.Rate);
        Assert.Equal(failures, listener.Failures.Length);
    }

    [Fact]
    public void Disposal_EndsTheConnectionAndReportsNothing()
    {
        var listener = new Listener(_radio.On("/", Listener.Play));
        listener.AssertHears(Listener.Mp3);

        listener.Dispose();

        listener.WaitFor(() => _radio.Calls[0].HasHungUp);
        Assert.Empty(listener.Failures);
    }
}
