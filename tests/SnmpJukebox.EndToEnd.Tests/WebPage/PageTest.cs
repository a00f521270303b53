using System.Collections.Concurrent;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace SnmpJukebox.EndToEnd.Tests.WebPage;

/// <summary>
/// The page in Debian's chromium. Things are found as a screen reader finds them, by role and name.
/// An error in the browser's console fails the test.
/// </summary>
[Collection(nameof(Venue))]
public abstract class PageTest(Venue venue) : IAsyncLifetime
{
    protected const int Desktop = 1280;
    protected const int Phone = 390;

    private readonly ConcurrentQueue<string> _faults = [];
    private readonly List<string> _expectedErrors = [];

    protected Venue Venue => venue;

    protected Agent Agent => venue.Agent;

    protected IPage Page { get; private set; } = null!;

    protected ILocator Dialog => Page.GetByRole(AriaRole.Dialog);

    protected ILocator Search => Page.GetByRole(AriaRole.Searchbox);

    protected ILocator QueueTitles => Page.Locator("#queue li b");

    protected ILocator LibraryTitles => Page.Locator("#library li b");

    protected ILocator LibraryHeading => Page.Locator("#library-heading");

    protected ILocator PlayingTitle => Region("Now playing").GetByRole(AriaRole.Heading);

    private protected ApiClient Api => venue.Api;

    public async ValueTask InitializeAsync()
    {
        venue.Reset();
        var context = await venue.Browser.NewContextAsync(new() { StorageState = venue.ManagerState, Locale = "en-GB" });
        Page = await context.NewPageAsync();
        Page.SetDefaultTimeout((float)Wait.Deadline.TotalMilliseconds);
        Page.PageError += (_, error) => _faults.Enqueue(error);
        Page.Dialog += (_, dialog) => _faults.Enqueue(dialog.Message);
        Page.Console += (_, message) =>
        {
            // A song without a cover has no thumbnail, and the page draws a tile instead.
            var isMissingCover = message.Location.Contains("/thumbnail?") && message.Text.Contains("status of 404");
            if (message.Type == "error" && !isMissingCover)
            {
                _faults.Enqueue($"{message.Text} at {message.Location}");
            }
        };
    }

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        var faults = _faults.Where(fault => !_expectedErrors.Exists(fault.Contains)).Distinct().ToList();
        await Page.Context.CloseAsync();
        Assert.True(faults.Count == 0, string.Join('\n', faults));
    }

    /// <summary>The browser itself logs each request that is refused.</summary>
    protected void AllowConsoleError(string words) => _expectedErrors.Add(words);

    protected async Task OpenAsync(string place = "", int width = Desktop, Agent? agent = null)
    {
        await Page.SetViewportSizeAsync(width, 800);
        await Page.GotoAsync($"http://{(agent ?? Agent).Http}/#{place}");
    }

    protected async Task OpenAsGuestAsync(string place, int width = Phone)
    {
        await Page.Context.ClearCookiesAsync();
        await OpenAsync(place, width);
    }

    protected ILocator Named(AriaRole role, string name, ILocator? within = null) =>
        (within ?? Page.Locator("body")).GetByRole(role, new() { Name = name, Exact = true });

    protected ILocator Button(string name, ILocator? within = null) => Named(AriaRole.Button, name, within);

    protected ILocator Region(string name) => Named(AriaRole.Region, name);

    protected ILocator Row(string region, string words) => Region(region).GetByRole(AriaRole.Listitem).Filter(new() { HasText = words });

    protected Task PressAsync(string name) => Button(name).ClickAsync();

    protected Task FollowAsync(string name) => Named(AriaRole.Link, name).ClickAsync();

    protected Task OpenRowAsync(string words) => Row("Library", words).GetByRole(AriaRole.Link).ClickAsync();

    protected Task FillAsync(string name, string text) => Dialog.Locator($"[name='{name}']").FillAsync(text);

    /// <summary>Presses the dialog's button, and waits until the dialog has gone.</summary>
    protected async Task AnswerAsync(string name)
    {
        await Button(name, Dialog).ClickAsync();
        await Expect(Dialog).ToHaveCountAsync(0);
    }

    protected async Task ChooseAsync(string thing, string choice)
    {
        await Button($"More for {thing}", thing == "the queue" ? Region("Queue") : Region("Library")).ClickAsync();
        await Button(choice, Dialog).ClickAsync();
    }

    protected Task SelectAsync(string name, string option) =>
        Named(AriaRole.Combobox, name).SelectOptionAsync(new SelectOptionValue { Label = option });

    protected async Task LogInAsync(string name, string password = WebAgent.Password)
    {
        await Dialog.GetByLabel("Name").FillAsync(name);
        await Dialog.GetByLabel("Password").FillAsync(password);
        await Page.Keyboard.PressAsync("Enter");
    }

    protected int IdOf(string title) => (int)Api.Get($"search?q={Uri.EscapeDataString(title)}")["items"]![0]!["id"]!;

    /// <summary>Queues them in the hall, over SNMP.</summary>
    protected void Request(params string[] titles) => Agent.Request([.. titles.Select(IdOf)]);

    protected string TitlesOf(string list) => string.Join('|', Api.Get(list)["items"]!.AsArray().Select(row => row!["song"]!["title"]));

    protected void WaitForQueue(string titles, string zone = "hall") => WaitFor(titles, () => TitlesOf($"zones/{zone}/queue"));

    protected void WaitForSnmp(string names, string values) => WaitFor(values, () => Agent.Snmp.Get(names));

    protected static void WaitFor(string expected, Func<string> read) =>
        Wait.Until(() => read() == expected, () => $"It is {read()}.", expected);
}
