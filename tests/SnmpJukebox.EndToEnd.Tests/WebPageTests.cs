using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace SnmpJukebox.EndToEnd.Tests;

/// <summary>The page in Debian's chromium. Things are found as a screen reader finds them, by role and name.</summary>
public sealed class WebPageTests : IAsyncLifetime
{
    private readonly Agent _agent = WebAgent.Create();
    private readonly List<string> _faults = [];
    private IPlaywright? _playwright;
    private IBrowser? _browser;
    private IPage _page = null!;

    private ILocator QueueTitles => _page.Locator("#queue li b");

    private ILocator LibraryTitles => _page.Locator("#library li b");

    public async ValueTask InitializeAsync()
    {
        SetDefaultExpectTimeout((float)Wait.Deadline.TotalMilliseconds);
        _playwright = await Playwright.CreateAsync();
        _browser = await _playwright.Chromium.LaunchAsync(new() { ExecutablePath = Tool.Find("chromium"), Args = ["--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1"] });
        _page = await _browser.NewPageAsync();
        _page.SetDefaultTimeout((float)Wait.Deadline.TotalMilliseconds);
        _page.PageError += (_, error) => _faults.Add(error);
        _page.Dialog += (_, dialog) => _faults.Add(dialog.Message);
        _page.Console += (_, message) => _faults.AddRange(message.Text.Contains("Content Security Policy", StringComparison.Ordinal) ? [message.Text] : []);
    }

    public async ValueTask DisposeAsync()
    {
        await (_browser?.CloseAsync() ?? Task.CompletedTask);
        _playwright?.Dispose();
        _agent.Dispose();
        Assert.Empty(_faults);
    }

    [Fact]
    public async Task AVisitor_SearchesRequestsVotesAndReorders()
    {
        await OpenAsync(_agent.Start());

        await _page.GetByRole(AriaRole.Searchbox).PressSequentiallyAsync("ceda");
        await Expect(LibraryTitles).ToHaveTextAsync(["Cedar"]);
        await PressAsync("Add Cedar");
        await PressAsync("Albums");
        await PressAsync("Add Grove");
        await Expect(QueueTitles).ToHaveTextAsync(["Cedar", "Amber", "Birch", "Cedar", WebAgent.HostileTitle]);

        await PressAsync("Vote for Birch, which has 0");
        await Expect(Button("Vote for Birch, which has 1")).ToHaveAttributeAsync("aria-pressed", "true");
        await Button("Move Amber down").PressAsync("Enter");
        await Expect(QueueTitles.Nth(2)).ToHaveTextAsync("Amber");
        await _page.Keyboard.PressAsync("Enter");
        _agent.WaitUntil(() => _agent.Songs() == "3 2 3 1 4");
    }

    [Fact]
    public async Task AnSnmpset_ShowsOnAnOpenPageAsTextEvenAfterARestart()
    {
        await OpenAsync(_agent.Start());
        await Expect(_page.GetByText("The queue is empty.")).ToBeVisibleAsync();

        _agent.Request(4, 1);
        await Expect(_page.Locator("#title")).ToHaveTextAsync(WebAgent.HostileTitle);
        await Expect(QueueTitles).ToHaveTextAsync([WebAgent.HostileTitle, "Amber"]);
        await Expect(_page.Locator("img[src=x]")).ToHaveCountAsync(0);

        _agent.Process.Stop().Succeeded();
        await Expect(_page.Locator("#trouble")).ToContainTextAsync("does not answer");
        _agent.Start().Snmp.Set("auHwCtlBass.0 = -33");
        await Expect(_page.GetByRole(AriaRole.Slider, new() { Name = "Bass" })).ToHaveValueAsync("-33");
    }

    [Fact]
    public async Task OnAPhone_AGuestAsksAndAnAccountControls()
    {
        await _page.SetViewportSizeAsync(360, 700);
        await OpenAsync(_agent.Start(_agent.Settings($"[web]\nguest = 'request'\n{WebAgent.Accounts}")));
        foreach (var name in (string[])["Library", "Folders", "Trees 4 songs", "Grove 4 songs", "Add Birch", "Playing"])
        {
            await PressAsync(name);
        }

        await Expect(_page.Locator("#title")).ToHaveTextAsync("Birch");
        await Expect(Button("Pause")).ToBeHiddenAsync();
        await PressAsync("Log in");
        await LogInAsync("wrong horse");
        await Expect(_page.Locator("#login-error")).ToHaveTextAsync("The name or the password is wrong.");
        await LogInAsync(WebAgent.Password);
        await _page.GetByRole(AriaRole.Switch).CheckAsync();
        await PressAsync("Pause");
        await Expect(_page.Locator("#snmpset")).ToContainTextAsync("jbPlayState.0 = paused");
        await _page.GetByRole(AriaRole.Slider, new() { Name = "Position" }).FillAsync("100");
        _agent.WaitUntil(() => _agent.Snmp.Get("jbPlayState.0 jbPosition.0") == "paused|100000");
        Assert.Equal(360, await _page.EvaluateAsync<int>("document.documentElement.scrollWidth"));
    }

    [Fact]
    public async Task WhenTheQueueMoves_TheKeyboardStaysWithItsSong()
    {
        await OpenAsync(_agent.Start());
        _agent.Request(1, 2, 3, 4);
        await Button("Remove Birch").FocusAsync();

        _agent.Snmp.Set("jbSkip.0 = 1");
        await Expect(QueueTitles).ToHaveCountAsync(3);
        await Expect(Button("Remove Birch")).ToBeFocusedAsync();

        _agent.Snmp.Set("jbSkip.0 = 1");
        await Expect(QueueTitles).ToHaveCountAsync(2);
        await Expect(_page.Locator("#queue li").First).ToBeFocusedAsync();
    }

    [Fact]
    public async Task ASongQueuedTwice_TakesVotesOnItsFirstRow()
    {
        await OpenAsync(_agent.Start());
        _agent.Request(1, 2, 2);

        await Expect(Button("Vote for Birch, which has 0").Nth(1)).ToBeDisabledAsync();
        await Expect(Button("Vote for Birch, which has 0").First).ToBeEnabledAsync();
    }

    [Fact]
    public async Task AHiddenTab_GivesUpItsConnectionAndCatchesUpWhenShown()
    {
        await _page.AddInitScriptAsync("EventSource = class extends EventSource { constructor(url) { super(url); window.stream = this; } }");
        await OpenAsync(_agent.Start());
        await Expect(_page.GetByText("The queue is empty.")).ToBeVisibleAsync();

        await SetHiddenAsync(true);
        Assert.True(await _page.EvaluateAsync<bool>("stream.readyState === EventSource.CLOSED"));
        _agent.Request(2);
        await SetHiddenAsync(false);

        await Expect(QueueTitles).ToHaveTextAsync(["Birch"]);

        // A browser without a window has no hidden tabs.
        Task SetHiddenAsync(bool isHidden) => _page.EvaluateAsync(
            "value => { Object.defineProperty(document, 'hidden', { value, configurable: true }); document.dispatchEvent(new Event('visibilitychange')); }", isHidden);
    }

    [Fact]
    public async Task ALinkInOtherLetterCase_OpensItsZone()
    {
        _agent.Start(_agent.Settings(ZoneTests.TwoZones));

        await _page.GotoAsync($"http://{_agent.Http}/#Cafe");

        await Expect(_page.Locator("#zone")).ToHaveValueAsync("cafe");
    }

    [Fact]
    public async Task TheFolders_SaySoOnlyWhileThereIsNoMusic()
    {
        Directory.Move(_agent.Folder["music/Trees"], _agent.Folder["Trees"]);
        await OpenAsync(_agent.Start());
        await PressAsync("Folders");
        await Expect(_page.Locator("#library-heading")).ToHaveTextAsync("Folders");
        await Expect(_page.GetByText("There is no music yet.")).ToBeVisibleAsync();

        Directory.Move(_agent.Folder["Trees"], _agent.Folder["music/Trees"]);

        await Expect(Button("Trees 4 songs")).ToBeVisibleAsync();
        await Expect(_page.GetByText("There is no music yet.")).ToBeHiddenAsync();
    }

    private Task<IResponse?> OpenAsync(Agent agent) => _page.GotoAsync($"http://{agent.Http}/");

    private ILocator Button(string name) => _page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    private Task PressAsync(string name) => Button(name).ClickAsync();

    private async Task LogInAsync(string password)
    {
        await _page.GetByLabel("Name").FillAsync("ann");
        await _page.GetByLabel("Password").FillAsync(password);
        await _page.Keyboard.PressAsync("Enter");
    }
}
