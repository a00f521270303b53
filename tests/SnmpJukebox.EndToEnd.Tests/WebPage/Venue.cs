using System.Text.Json.Nodes;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace SnmpJukebox.EndToEnd.Tests.WebPage;

[CollectionDefinition(nameof(Venue))]
public sealed class SharedVenue : ICollectionFixture<Venue>;

/// <summary>
/// The browser and the agent that the page's tests share, in turn. The hall and the cafe have no slot,
/// the patio has one that holds all day, and the cellar is closed until the day after tomorrow.
/// </summary>
public sealed class Venue : IAsyncLifetime
{
    public const string Site = "The Old Mill";

    private static readonly string[] Zones = ["hall", "cafe", "patio"];

    // It is about noon there, so no test meets midnight.
    private readonly int _hoursAhead = 12 - DateTime.UtcNow.Hour;
    private IPlaywright? _playwright;

    public Agent Agent { get; } = new() { Http = $"{Ports.Free()}" };

    public IBrowser Browser { get; private set; } = null!;

    /// <summary>The cookies of an account that may write.</summary>
    public string ManagerState { get; private set; } = "";

    public DateTime Today => DateTime.UtcNow.AddHours(_hoursAhead).Date;

    internal ApiClient Api => field ??= new ApiClient(Agent, $"Bearer {WebShop.TokenOf("tests")}");

    public async ValueTask InitializeAsync()
    {
        SetDefaultExpectTimeout((float)Wait.Deadline.TotalMilliseconds);
        _playwright = await Playwright.CreateAsync();
        Browser = await _playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Tool.Find("chromium"),
            Args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
        });

        VenueMusic.Write(Agent);
        Agent.Folder.Write("messages/beep.wav", WebShop.Tone(WebShop.BeepHertz));
        Agent.Start(Agent.Settings(Settings()));

        await using var context = await Browser.NewContextAsync();
        var login = new { name = "ann", password = WebAgent.Password };
        await Expect(await context.APIRequest.PostAsync($"http://{Agent.Http}/api/session", new() { DataObject = login })).ToBeOKAsync();
        ManagerState = await context.StorageStateAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await (Browser?.CloseAsync() ?? Task.CompletedTask);
        _playwright?.Dispose();
        Api.Dispose();
        Agent.Dispose();
    }

    /// <summary>Undoes what a test may have left behind.</summary>
    public void Reset()
    {
        DeleteAll("announcements", row => (string?)row["state"] is "waiting" or "playing");
        DeleteAll("slots", row => !(bool)row["isLocked"]!);
        DeleteAll("timers", row => !(bool)row["isLocked"]!);
        DeleteAll("playlists", _ => true);
        foreach (var zone in Zones)
        {
            Api.Send($"PATCH zones/{zone}", """{"autoplay":"off","order":"fifo","volume":50,"mute":false,"state":"playing"}""").Succeeded();
            Api.Send($"PATCH zones/{zone}/queue", """{"action":"clear"}""").Succeeded();
        }

        Api.Send("PATCH zones/patio", """{"followSchedule":true}""").Succeeded();
    }

    private void DeleteAll(string list, Func<JsonNode, bool> isLeftOver)
    {
        foreach (var row in Api.Get(list)["items"]!.AsArray().Where(row => isLeftOver(row!)))
        {
            Api.Send($"DELETE {list}/{row!["id"]}").Succeeded();
        }
    }

    private string Settings() => $$"""
        zone = [
            { name = "hall", output = "null" },
            { name = "cafe", output = "null" },
            { name = "patio", output = "null" },
            { name = "cellar", output = "null" },
        ]
        slot = [
            { name = "Terrace", zones = "patio", play = "requests", volume = 30 },
            { name = "Tasting", zones = "cellar", dates = "{{Today.AddDays(2):yyyy-MM-dd}}", from = "18:00", until = "22:00" },
        ]
        timer = [{ name = "Last orders", zones = "patio", at = "22:30", message = "beep" }]
        [system]
        name = "{{Site}}"
        time_zone = "Etc/GMT{{-_hoursAhead:+0;-0}}"
        [announcements]
        folder = "messages"
        {{WebShop.QuickSpeech}}
        [web]
        guest = "request"
        guest_limit = 2
        {{WebAgent.Accounts}}
        {{WebShop.Token("tests", "access = 'write'")}}
        """;
}
