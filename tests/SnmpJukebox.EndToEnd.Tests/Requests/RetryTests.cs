namespace SnmpJukebox.EndToEnd.Tests.Requests;

/// <summary>A manager with a fixed port sends the same message again. It may be a retry, or be meant anew.</summary>
public sealed class RetryTests : IDisposable
{
    private const string PlayState = Oids.Companion + ".1.1.0";
    private const string Position = Oids.Companion + ".1.2.0";
    private const string SeekBy = Oids.Companion + ".1.4.0";
    private const string VolumeBy = Oids.Companion + ".1.5.0";
    private const string Skip = Oids.Companion + ".1.6.0";
    private const string QueueAction = Oids.Companion + ".1.17.0";
    private const string QueuePosition = Oids.Companion + ".3.11.1.5";
    private const string Search = Oids.Companion + ".3.12.1";
    private const string Playlist = Oids.Companion + ".3.14.1";
    private const string PlaylistEntry = Oids.Companion + ".3.15.1";
    private const string SysLocation = "1.3.6.1.2.1.1.6.0";
    private const string SerialNumber = "1.3.6.1.6.3.1.1.6.1.0";
    private const int CreateAndGo = 4;
    private const int InconsistentValue = 12;

    private readonly Agent _agent = Agent.WithLongSongs().Start();

    public RetryTests()
    {
        _agent.Snmp.Set("jbPlayState.0 = stopped");
        _agent.Request(1, 2, 3, 1, 2, 3);
        _agent.Snmp.Set("jbPlaylistName.1 s Mix jbPlaylistStatus.1 = createAndGo jbSearchText.1 s one jbSearchStatus.1 = createAndGo");
    }

    [Fact]
    public void SetOfAValue_IsAppliedAgainAfterAnotherManagersChange()
    {
        (Binding Mine, Binding Theirs)[] cases =
        [
            (Binding.UInt32Of(Oids.Volume, 10), Binding.UInt32Of(Oids.Volume, 80)),
            (Binding.Int32Of(PlayState, 3), Binding.Int32Of(PlayState, 4)),
            (Binding.UInt32Of(Position, 9000), Binding.UInt32Of(Position, 2000)),
            (Binding.UInt32Of(Oids.QueueSong + ".2", 3), Binding.UInt32Of(Oids.QueueSong + ".2", 1)),
            (Binding.TextOf(Playlist + ".2.1", "Mine"), Binding.TextOf(Playlist + ".2.1", "Theirs")),
            (Binding.TextOf(Search + ".2.1", "mine"), Binding.TextOf(Search + ".2.1", "theirs")),
            (Binding.TextOf(SysLocation, "here"), Binding.TextOf(SysLocation, "there")),
        ];
        using var other = new UdpManager(_agent.Address);

        Assert.All(cases, each =>
        {
            Send(7, each.Mine, Binding.Int32Of(Skip, 0));
            Assert.Equal(0, other.Set(each.Theirs).Status);
            Send(7, each.Mine, Binding.Int32Of(Skip, 0));
            _agent.WaitUntil(() => other.Get(each.Mine.Oid).Value.SequenceEqual(each.Mine.Value));
        });
    }

    [Fact]
    public void SetThatIsNotSafeToRepeat_IsAppliedOnceEvenAcrossACrash()
    {
        Binding[][] sets =
        [
            [Binding.Int32Of(Skip, 1)],
            [Binding.Int32Of(VolumeBy, 5)],
            [Binding.UInt32Of(QueuePosition + ".6", 2)],
            [Binding.UInt32Of(Oids.QueueSong + ".90", 1), Binding.Int32Of(Oids.QueueStatus + ".90", CreateAndGo)],
            [Binding.UInt32Of(Playlist + ".6.1", 2)],
            [Binding.UInt32Of(PlaylistEntry + ".2.1.5", 3), Binding.Int32Of(PlaylistEntry + ".4.1.5", CreateAndGo)],
            [Binding.UInt32Of(PlaylistEntry + ".3.1.5", 1)],
            [Binding.TextOf(Playlist + ".2.2", "New"), Binding.Int32Of(Playlist + ".8.2", CreateAndGo)],
            [Binding.TextOf(Search + ".2.2", "two"), Binding.Int32Of(Search + ".5.2", CreateAndGo)],
            [_agent.Manager.Get(SerialNumber)],
            [Binding.Int32Of(SeekBy, 4000)],
        ];
        const string Expected = "55|4000 2|3|3|1|2|1 3|2";

        SendAll();
        _agent.WaitUntil(() => Outcome() == Expected);
        SendAll();
        Assert.Equal(Expected, Outcome());
        _agent.Process.Stop(Signal.Kill);
        _agent.Start();
        SendAll();
        Assert.Equal(Expected, Outcome());

        void SendAll()
        {
            for (var requestId = 0; requestId < sets.Length; requestId++)
            {
                Send(requestId, sets[requestId]);
            }
        }

        string Outcome() => $"{Number(Oids.Volume)}|{Number(Position)} {Column(Oids.QueueSong)} {Column(PlaylistEntry + ".2")}";
    }

    [Fact]
    public void SecondSkip_IsAppliedIfItHasANewRequestIdOrFollowsAnotherSet()
    {
        var skip = Binding.Int32Of(Skip, 1);

        Send(1, skip);
        Send(2, skip);
        Assert.Equal("3=3 4=1 5=2 6=3", _agent.Queue);

        Send(2, Binding.UInt32Of(Oids.Volume, 10));
        Send(2, skip);
        Assert.Equal("4=1 5=2 6=3", _agent.Queue);

        Send(2, Binding.Int32Of(VolumeBy, 1));
        _agent.Process.Stop(Signal.Kill);
        _agent.Start();
        Send(2, skip);
        Assert.Equal("5=2 6=3", _agent.Queue);
    }

    [Fact]
    public void RetryOfAMixedSet_AppliesNoPartOfItAgain()
    {
        Binding[] mixed = [Binding.UInt32Of(Oids.Volume, 10), Binding.Int32Of(Playlist + ".7.1", 1), Binding.Int32Of(QueueAction, 1)];

        Send(1, mixed);
        _agent.Snmp.Set("auHwCtlVolume.0 = 80 " + Agent.Asking(2));
        Send(1, mixed);

        Assert.Equal((80, "2", "1|2|3|1|2|3"), (Number(Oids.Volume), Column(Oids.QueueSong), Column(PlaylistEntry + ".2")));
    }

    [Fact]
    public void SecondCreationOfASlot_IsARetryOnlyIfEveryFieldIsTheSame()
    {
        var name = Binding.TextOf(OidOf("jbSlotName.1"), "Day");
        var status = Binding.Int32Of(OidOf("jbSlotStatus.1"), CreateAndGo);
        var days = OidOf("jbSlotDays.1");

        Send(1, name, Binding.TextOf(days, "mon"), status);
        Send(2, name, Binding.TextOf(days, "mon"), status);

        Assert.Equal(InconsistentValue, _agent.Manager.Set(name, Binding.TextOf(days, "tue"), status).Status);
    }

    public void Dispose() => _agent.Dispose();

    private void Send(int requestId, params Binding[] bindings) =>
        Assert.Equal((bindings[0].Oid, 0), (bindings[0].Oid, _agent.Manager.Ask(new Packet(Packet.Set, requestId, bindings)).Status));

    private long Number(string oid) => _agent.Manager.Get(oid).Number;

    private string Column(string oid) => string.Join('|', _agent.Manager.Walk(oid).Select(cell => cell.Number));

    private string OidOf(string name) => Tool
        .Run("snmptranslate", [.. NetSnmp.Words(_agent.Snmp.MibOptions), "-On", "-IR", name], _agent.Snmp.Environment)
        .Succeeded().Output.Trim().TrimStart('.');
}
