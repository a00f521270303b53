using System.Text.RegularExpressions;
using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace SnmpJukebox.EndToEnd.Tests.WebPage;

public sealed class WeekViewTests(Venue venue) : PageTest(venue)
{
    private ILocator Blocks => Page.Locator(".block");

    [Fact]
    public async Task RowsFromTheSettingsFile_AreDrawnAndLocked()
    {
        await OpenAsync("patio/week");

        await Expect(Blocks).ToHaveCountAsync(7);
        await Expect(Named(AriaRole.Img, "Last orders at 22:30")).ToHaveCountAsync(7);
        await Expect(Page.Locator(".day:has([aria-current]) .now")).ToBeVisibleAsync();
        foreach (var row in (ILocator[])[Row("Slots", "Terrace"), Row("Timers", "Last orders")])
        {
            await Expect(Named(AriaRole.Img, "From the settings file", row)).ToBeVisibleAsync();
            await Expect(row.GetByRole(AriaRole.Button)).ToHaveCountAsync(0);
        }

        await Blocks.First.ClickAsync();
        await Expect(Page.Locator("#toast")).ToContainTextAsync("Terrace comes from the settings file");
    }

    [Fact]
    public async Task ASlot_IsAddedEditedAndDeletedByForm()
    {
        await OpenAsync("cafe/week");
        await PressAsync("Add a slot");
        await FillAsync("name", "Lunch");
        await FillAsync("from", "6:00");
        await FillAsync("until", "18:00");
        await SelectAsync("Play", "Jazz");
        await UntickAsync("Sat", "Sun", "hall", "patio", "cellar");
        await AnswerAsync("Save");

        await Expect(Blocks).ToHaveCountAsync(5);
        await Expect(Blocks.First).ToHaveAttributeAsync("style", new Regex("top: 25%; height: 50%"));
        Assert.Equal("Lunch|cafe|6:00|18:00|genre:Jazz", Stored("slots", "name", "zones", "from", "until", "play"));

        await Blocks.First.ClickAsync();
        await FillAsync("volume", "35");
        await UntickAsync("Mon");
        await AnswerAsync("Save");
        await Expect(Blocks).ToHaveCountAsync(4);
        Assert.Equal("Lunch|cafe|6:00|genre:Jazz|35", Stored("slots", "name", "zones", "from", "play", "volume"));

        await PressAsync("Delete Lunch");
        await AnswerAsync("Delete");
        await Expect(Blocks).ToHaveCountAsync(0);
        Assert.Equal("Terrace|Tasting", Api.Column("slots", "name"));
    }

    [Fact]
    public async Task ABadTime_IsExplainedAndTheFormKeepsWhatWasTyped()
    {
        AllowConsoleError("status of 400");
        await OpenAsync("cafe/week");
        await PressAsync("Add a slot");
        await FillAsync("name", "Lunch");
        await FillAsync("from", "noonish");

        await Button("Save").ClickAsync();

        await Expect(Dialog.GetByRole(AriaRole.Alert)).ToContainTextAsync("noonish");
        await Expect(Dialog.GetByLabel("Name")).ToHaveValueAsync("Lunch");
        Assert.Equal("Terrace|Tasting", Api.Column("slots", "name"));
    }

    [Fact]
    public async Task ATimer_IsAddedAndEditedByForm()
    {
        await OpenAsync("cafe/week");
        await PressAsync("Add a timer");
        await FillAsync("name", "Closing");
        await FillAsync("text", "We close soon");
        await FillAsync("at", "20:50, 21:00");
        await AnswerAsync("Save");
        await Expect(Page.Locator(".mark")).ToHaveCountAsync(14);
        Assert.Equal("Closing||We close soon", Stored("timers", "name", "zones", "text"));

        await PressAsync("Edit Closing");
        await SelectAsync("Announce", "beep");
        await FillAsync("at", "21:15");
        await AnswerAsync("Save");

        await Expect(Named(AriaRole.Img, "Closing at 21:15")).ToHaveCountAsync(7);
        Assert.Equal("beep||21:15", Stored("timers", "message", "text", "at"));
    }

    [Fact]
    public async Task AHoliday_ClosesItsDayButNoZoneThatHasNoHours()
    {
        var date = $"{Venue.Today.AddDays(7):yyyy-MM-dd}";
        await OpenAsync("patio/week");
        await PressAsync("Add a holiday");
        await FillAsync("name", "Fair day");
        await FillAsync("first", date);
        await PressAsync("Save");
        await Expect(Dialog.GetByRole(AriaRole.Alert)).ToContainTextAsync("Add a slot for the opening hours of hall first");

        await UntickAsync("hall", "cafe", "cellar");
        await AnswerAsync("Save");
        await PressAsync("The week after");

        await Expect(Page.Locator(".block.closed b")).ToHaveTextAsync(["Fair day"]);
        Assert.Equal($"patio|{date}|closed", Stored("slots", "zones", "dates", "play"));
        await PressAsync("Today");
        await Expect(Page.Locator(".block.closed")).ToHaveCountAsync(0);
    }

    [Theory]
    [InlineData("week")]
    [InlineData("overview")]
    public async Task AfterAnOverride_BackToTheScheduleAppearsAndEndsIt(string view)
    {
        await OpenAsync($"patio/{view}");
        await Expect(Page.GetByText("Terrace").First).ToBeVisibleAsync();
        await Expect(Button("Back to the schedule")).ToHaveCountAsync(0);

        Api.Send("PATCH zones/patio", """{"volume":80}""").Succeeded();
        await PressAsync("Back to the schedule");

        await Expect(Button("Back to the schedule")).ToHaveCountAsync(0);
        Assert.Equal(30, (int)Api.Get("zones/patio")["volume"]!);
    }

    private string Stored(string list, params string[] fields)
    {
        var row = Api.Get(list)["items"]!.AsArray().Single(row => !(bool)row!["isLocked"]!)!;
        return string.Join('|', fields.Select(field => row[field]));
    }

    private async Task UntickAsync(params string[] names)
    {
        foreach (var name in names)
        {
            await Named(AriaRole.Checkbox, name, Dialog).UncheckAsync();
        }
    }
}
