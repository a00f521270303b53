using Microsoft.Playwright;
using static Microsoft.Playwright.Assertions;

namespace SnmpJukebox.EndToEnd.Tests.WebPage;

public sealed class ReportViewTests(Venue venue) : PageTest(venue)
{
    [Fact]
    public async Task WhatHasPlayed_IsListedFilteredAndDownloaded()
    {
        Api.Send("POST zones/cafe/requests", $$"""{"id":{{IdOf("Tune 07")}}}""").Succeeded();
        WaitForQueue("", "cafe");
        await OpenAsync("hall/report");
        await Expect(Page.GetByRole(AriaRole.Row).Filter(new() { HasText = "Tune 07" }).First).ToContainTextAsync("cafe");

        await SelectAsync("Zone", "cellar");
        await Expect(Page.GetByText("Tune 07")).ToHaveCountAsync(0);
        await SelectAsync("Zone", "cafe");
        await SelectAsync("Show", "Totals by song");
        await Expect(Named(AriaRole.Columnheader, "Plays")).ToBeVisibleAsync();
        var download = await Page.RunAndWaitForDownloadAsync(() => FollowAsync("Download CSV"));

        var lines = await File.ReadAllLinesAsync(await download.PathAsync());
        Assert.EndsWith(".csv", download.SuggestedFilename);
        Assert.Contains("plays", lines[0]);
        Assert.Single(lines, line => line.Contains("Tune 07", StringComparison.Ordinal));
    }

    [Fact]
    public async Task ThePrintedQrCode_ScansAsTheZonesAddress()
    {
        var picture = Agent.Folder["poster.png"];
        await OpenAsync("cafe/settings");
        await Expect(Page.Locator(".qr")).ToBeVisibleAsync();

        await Page.EmulateMediaAsync(new() { Media = Microsoft.Playwright.Media.Print });
        await Page.ScreenshotAsync(new() { Path = picture });

        await Expect(Region("Sound")).ToBeHiddenAsync();
        Assert.Equal([$"http://{Agent.Http}/#cafe"], Tool.Run("zbarimg", "--quiet", "--raw", "--nodbus", picture).Succeeded().Lines);
    }
}
