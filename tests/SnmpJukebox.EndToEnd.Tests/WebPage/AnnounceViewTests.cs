using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace SnmpJukebox.EndToEnd.Tests.WebPage;

public sealed class AnnounceViewTests(Venue venue) : PageTest(venue)
{
    private ILocator Latest => Region("Lately").GetByRole(AriaRole.Listitem).First;

    private ILocator Banner => Page.Locator(".emergency");

    private int Announcements => (int)Api.Get("announcements")["total"]!;

    [Fact]
    public async Task AMessagesButton_AnnouncesInTheTickedZonesAndShowsEachOutcome()
    {
        Api.Send("PATCH zones/cafe", """{"mute":true}""").Succeeded();
        await OpenAsync("hall/announce");
        await UntickAsync("patio", "cellar");

        await PressAsync("Announce beep");

        await Expect(Latest.Locator(".badge")).ToContainTextAsync(["hall: heard", "cafe: muted"]);
        Assert.Equal("partlyHeard: hall heard, cafe muted", Api.Outcome((int)Api.Get("announcements")["items"]![0]!["id"]!));
    }

    [Fact]
    public async Task AText_IsSpokenWithItsPriorityAndShownAsText()
    {
        await OpenAsync("hall/announce");
        await Named(AriaRole.Radio, "After this song").CheckAsync();
        await Page.GetByLabel("Or say").FillAsync($"Mind the\n{VenueMusic.Markup}");

        await PressAsync("Say it");

        await Expect(Latest.Locator("b")).ToHaveTextAsync($"Mind the {VenueMusic.Markup}");
        await Expect(Page.GetByLabel("Or say")).ToBeEmptyAsync();
        Assert.Equal("routine", Api.Column("announcements?limit=1", "priority"));
    }

    [Fact]
    public async Task WithNoZoneTicked_NothingIsAnnounced()
    {
        var before = Announcements;
        await OpenAsync("hall/announce");
        await UntickAsync("hall", "cafe", "patio", "cellar");

        await PressAsync("Announce beep");

        await Expect(Page.Locator("#toast")).ToHaveTextAsync("Choose at least one zone.");
        Assert.Equal(before, Announcements);
    }

    [Fact]
    public async Task AnEmergency_TakesAConfirmationAndShowsInEveryViewUntilCancelled()
    {
        var before = Announcements;
        await OpenAsync("hall/announce");
        await UntickAsync("patio", "cellar");
        await Named(AriaRole.Radio, "Emergency").CheckAsync();
        await PressAsync("Announce beep");
        await Expect(Button("Cancel", Dialog)).ToBeFocusedAsync();
        await AnswerAsync("Cancel");
        Assert.Equal(before, Announcements);

        await PressAsync("Announce beep");
        await AnswerAsync("Sound it");
        foreach (var view in (string[])["Overview", "Music", "Week", "Report", "Settings", "Announce"])
        {
            await FollowAsync(view);
            await Expect(Named(AriaRole.Link, view)).ToHaveAttributeAsync("aria-current", "page");
            await Expect(Banner).ToContainTextAsync("Emergency in hall, cafe: beep");
            await Expect(Banner).ToBeInViewportAsync();
        }

        await PressAsync("Cancel the emergency beep");
        await Expect(Banner).ToHaveCountAsync(0);
        WaitFor("cancelled", () => Api.Column("announcements?limit=1", "state"));
    }

    [Fact]
    public async Task AnUpload_GetsAButtonIsPreviewedAndIsDeleted()
    {
        await Page.AddInitScriptAsync("Audio = class extends Audio { constructor() { super(); window.preview = this; } }");
        await OpenAsync("hall/announce");

        await ChooseFileAsync("closing.wav", WebShop.Tone(500));
        await AnswerAsync("Upload");
        await Expect(Button("Announce closing")).ToBeVisibleAsync();
        Assert.Contains("closing", Api.Column("messages", "name"));

        await PressAsync("Preview closing");
        await Page.WaitForFunctionAsync("() => preview.ended");
        Assert.Equal(0.25, await Page.EvaluateAsync<double>("preview.duration"), tolerance: 0.02);

        await Expect(Button("Delete beep")).ToHaveCountAsync(0);
        await PressAsync("Delete closing");
        await AnswerAsync("Delete");
        await Expect(Button("Announce closing")).ToHaveCountAsync(0);
        Assert.DoesNotContain("closing", Api.Column("messages", "name"));
    }

    [Fact]
    public async Task AnUploadThatIsNoSound_IsRefusedInItsForm()
    {
        AllowConsoleError("status of 400");
        await OpenAsync("hall/announce");

        await ChooseFileAsync("notes.wav", "Buy milk"u8.ToArray());
        await Button("Upload", Dialog).ClickAsync();

        await Expect(Dialog.GetByRole(AriaRole.Alert)).ToHaveTextAsync(Api.Upload("notes", "Buy milk"u8.ToArray()).Detail);
        Assert.DoesNotContain("notes", Api.Column("messages", "name"));
    }

    private async Task UntickAsync(params string[] zones)
    {
        foreach (var zone in zones)
        {
            await Named(AriaRole.Checkbox, zone).UncheckAsync();
        }
    }

    private async Task ChooseFileAsync(string name, byte[] content)
    {
        await PressAsync("Upload");
        await Dialog.GetByLabel("Recording").SetInputFilesAsync(new FilePayload { Name = name, MimeType = "audio/wav", Buffer = content });
    }
}
