using Microsoft.Playwright;

namespace SnmpJukebox.Benchmarks;

/// <summary>How long each view of the page takes to open in Chromium, by the browser's own clock.</summary>
internal static class PageBenchmarks
{
    private const int Rounds = 7;

    // From the change of the address until the frame that has the content is drawn. Covers may come later.
    private const string Opening = """
        ([place, selectors]) => new Promise((resolve, reject) => {
            const isThere = () => selectors.every(selector => document.querySelector(selector));
            if (isThere()) reject(new Error(`${place} is open already.`));
            setTimeout(() => reject(new Error(`${place} did not open.`)), 30000);
            const start = performance.now();
            const observer = new MutationObserver(() => {
                if (!isThere()) return;
                observer.disconnect();
                requestAnimationFrame(() => setTimeout(() => resolve(performance.now() - start)));
            });
            observer.observe(document.body, { childList: true, subtree: true });
            location.hash = `default/${place}`;
        })
        """;

    private static readonly View Overview = new("overview", ".zone");
    private static readonly View Settings = new("settings", ".qr", "legend");

    private static readonly View[] Views =
    [
        Overview,
        new("announce", ".tile", "[aria-label='Messages'] li"),
        new("week", ".block", "[aria-label='Slots'] li"),
        new("report", "tbody tr"),
        Settings,
        .. ((string[])[
            "new", "new?offset=99000", "albums", "albums?offset=9000", "albums/5000", "artists", "artists/1000", "genres", "genres/1",
            "years", "years/1999", "playlists", "playlists/1", "folders", "random", "history", "new?q=a", "new?q=golden+river",
        ]).Select(shelf => new View($"music/{shelf}", "#library .shelf li", "#queue li")),
    ];

    public static void Run(Bench bench)
    {
        var agent = Bench.Restart(bench.Jukebox, $"{Ports.Free()}");
        RunAsync($"http://{agent.Http}/").GetAwaiter().GetResult();
        Bench.Restart(agent);
    }

    private static async Task RunAsync(string address)
    {
        using var playwright = await Playwright.CreateAsync();
        await using var browser = await playwright.Chromium.LaunchAsync(new()
        {
            ExecutablePath = Tool.Find("chromium"),
            Args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"],
        });
        var page = await browser.NewPageAsync(new() { BaseURL = address, ViewportSize = new() { Width = 1280, Height = 800 } });
        await FillAsync(page);
        await page.GotoAsync("#default/overview");
        await page.Locator(".zone").WaitForAsync();
        await OpenAsync(page, Settings);

        var times = Views.ToDictionary(view => view, _ => new List<double>());
        for (var round = 0; round < Rounds; round++)
        {
            foreach (var view in Views)
            {
                times[view].Add(await OpenAsync(page, view));

                // Each opens from another view, so that nothing of it is drawn already.
                await OpenAsync(page, view == Overview ? Settings : Overview);
            }

            await OpenAsync(page, Settings);
        }

        Report.Line("a view of the page with 100,000 songs, the slowest", "ms", times.Values.Max(Report.Median));
        foreach (var (view, each) in times)
        {
            Report.Line($"  {view.Place}", "ms", Report.Median(each), ("the first time", each[0]));
        }

        await EmptyAsync(page);
    }

    /// <summary>Gives every view rows to draw. It is paused, since the songs last a fifth of a second.</summary>
    private static async Task FillAsync(IPage page)
    {
        await SendAsync(page, "POST", "slots", new { name = "Day", play = "requests" });
        for (var album = 1; album <= 20; album++)
        {
            await SendAsync(page, "POST", "zones/default/requests", new { kind = "album", id = album });
        }

        await SendAsync(page, "PATCH", "zones/default", new { skip = 1 });
        await SendAsync(page, "PATCH", "zones/default", new { state = "paused" });
        await SendAsync(page, "POST", "zones/default/playlists", new { name = "Kept" });
    }

    /// <summary>Later parts use the same agent.</summary>
    private static async Task EmptyAsync(IPage page)
    {
        await SendAsync(page, "DELETE", "slots/1");
        await SendAsync(page, "DELETE", "playlists/1");
        await SendAsync(page, "PATCH", "zones/default/queue", new { action = "clear" });
        await SendAsync(page, "PATCH", "zones/default", new { state = "playing" });
    }

    private static async Task SendAsync(IPage page, string method, string path, object? body = null)
    {
        var reply = await page.APIRequest.FetchAsync($"api/{path}", new() { Method = method, DataObject = body });
        Assert.True(reply.Ok, await reply.TextAsync());
    }

    private static Task<double> OpenAsync(IPage page, View view) =>
        page.EvaluateAsync<double>(Opening, new object[] { view.Place, view.Contents });

    /// <param name="Contents">Selectors of what it shows once it is whole.</param>
    private sealed record View(string Place, params string[] Contents);
}
