namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>The webhook's wording and statuses. tests/samples runs it against the real Alertmanager.</summary>
public sealed class AlertmanagerTests : IDisposable
{
    private const string Firing = """{"status":"firing"}""";

    private readonly WebShop _shop = new WebShop().Start();

    private ApiClient Api => _shop.Guest;

    public void Dispose() => _shop.Dispose();

    [Fact]
    public void AGroup_IsOneTextFromWhateverItHas()
    {
        const string One = """{"status":"firing","labels":{"alertname":"Down","instance":"db-1","job":"db"},"fingerprint":"1"}""";
        const string Two = """{"status":"firing","annotations":{"summary":"Two is down","runbook":"x"}}""";
        const string Over = """{"status":"resolved","annotations":{"description":"Three is down"}}""";
        (string Body, string Text)[] cases =
        [
            ($$"""{"status":"firing","version":"4","commonAnnotations":{"summary":"All\ndown"},"alerts":[{{One}},{{Two}}]}""", "All down"),
            ("""{"status":"resolved","commonAnnotations":{"summary":"All down"}}""", "Resolved: All down"),
            ($$"""{"status":"firing","alerts":[{{One}}]}""", "Down on db-1"),
            ($$"""{"status":"firing","alerts":[{{Over}},{{Two}}]}""", "Two is down"),
            ($$"""{"status":"resolved","alerts":[{{Over}}]}""", "Resolved: Three is down"),
            ($$"""{"status":"firing","alerts":[{{Two}},{{One}}],"truncatedAlerts":5}""", "7 alerts. The first: Two is down"),
            ("""{"status":"firing","commonAnnotations":{"summary":"<>"},"commonLabels":{"alertname":"Down"}}""", "Down"),
            ("""{"status":"firing","commonAnnotations":{"summary":"Caf\ufffd down"}}""", "Caf down"),
            ("""{"status":"firing","alerts":[null],"commonLabels":null}""", "An alert"),
        ];

        Assert.All(cases, each => Assert.Equal(each.Text, Spoken(each.Body, "text")));
        Assert.Equal(cases.Length, (int)Api.Get("announcements")["total"]!);
    }

    [Fact]
    public void AStormOfLongAlerts_IsOneTextThatIsCutToTheLimit()
    {
        var summary = string.Concat(Enumerable.Repeat("\U00020000", 3000));
        var alerts = string.Join(',', Enumerable.Repeat($$$"""{"annotations":{"summary":"{{{summary}}}"}}""", 500));

        var text = Spoken($$"""{"status":"firing","commonLabels":{"alertname":"Down"},"alerts":[{{alerts}}]}""", "text");

        Assert.StartsWith("500 Down alerts. The first: \U00020000", text);
        Assert.Equal(1000, text.EnumerateRunes().Count());
    }

    [Fact]
    public void TheQuery_ChoosesZonesAndPriorityButGoodNewsIsNoEmergency()
    {
        Assert.Equal("emergency", Spoken(Firing, "priority", "?zones=cafe&zones=patio&priority=emergency"));
        Assert.Equal("normal", Spoken("""{"status":"resolved"}""", "priority", "?priority=emergency"));
        Api.WaitForOutcome(1, "heard: cafe heard, patio heard");
    }

    [Fact]
    public void OnlyALackOfRoom_HasAStatusThatAlertmanagerRetries()
    {
        Api.Send("POST alertmanager", "{}").AssertRefused(400, "needs \"status\"");
        Api.Send("POST alertmanager?priority=2", Firing).AssertRefused(400, "routine, normal, emergency");
        Api.Send("POST alertmanager?zone=cafe", Firing).AssertRefused(400, "no parameter \"zone\"");
        Api.Send("POST alertmanager?zones=attic", Firing).AssertRefused(404, "attic");

        Api.WaitForOutcome(Api.Announce(WebShop.Endless), "playing: cafe playing");
        for (var waiting = 0; waiting < 100; waiting++)
        {
            Api.Announce("""{"message":"beep","zones":"cafe"}""");
        }

        Api.Send("POST alertmanager?zones=cafe", Firing).AssertRefused(503, "100 announcements are waiting");
        Api.Send("POST announcements", """{"message":"beep","zones":"cafe"}""").AssertRefused(409, "100 announcements are waiting");
        Api.Send("POST alertmanager?zones=cafe&priority=emergency", Firing).Succeeded();
    }

    private string Spoken(string body, string field, string query = "")
    {
        var id = Api.Send($"POST alertmanager{query}", body).Succeeded()["id"];
        return (string)Api.Get($"announcements/{id}")[field]!;
    }
}
