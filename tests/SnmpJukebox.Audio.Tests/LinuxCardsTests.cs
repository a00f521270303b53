using SnmpJukebox.Audio.Outputs;

namespace SnmpJukebox.Audio.Tests;

public sealed class LinuxCardsTests : IDisposable
{
    private readonly TempFolder _root = new();

    [Fact]
    public void NoDevices_IsNoCard() => Assert.StartsWith("no sound card is present", Cards().FindObstacle());

    [Fact]
    public void OnlyAMicrophone_IsNoCard()
    {
        _root.WriteText("dev/snd/pcmC0D0c", "");
        _root.WriteText("proc/asound/pcm", "00-00: USB Audio : USB Audio : capture 1");

        Assert.StartsWith("no sound card is present", Cards().FindObstacle());
    }

    [Fact]
    public void CardThatOnlyTheKernelShows_BlamesTheSandbox()
    {
        _root.WriteText("proc/asound/pcm", "00-00: Analog : Analog : playback 1 : capture 1");

        Assert.Contains("PrivateDevices", Cards().FindObstacle());
    }

    [Theory]
    [InlineData(LinuxCards.AccessDenied, "usermod -aG audio")]
    [InlineData(LinuxCards.NotPermitted, "DeviceAllow=char-116")]
    public void ClosedDevice_NamesItsMendAndHasNotArrived(int error, string mend)
    {
        Plug(0, "Intel");

        Assert.Contains(mend, Cards(error).FindObstacle());
        Assert.Empty(Cards(error).Arrivals());
    }

    [Fact]
    public void CardPluggedIn_ArrivesWithItsIdAndName()
    {
        Plug(1, "Audio");
        _root.WriteText(
            "proc/asound/cards", " 0 [Cam   ]: USB-Audio - Webcam\n   at usb-1\n 1 [Audio ]: USB-Audio - Shop DAC\n   at usb-2\n");

        var node = Assert.Single(Cards().Nodes());

        Assert.Equal((1, "Audio", "Shop DAC"), (node.CardIndex, node.CardId, Cards().NameOf(node)));
        Assert.Null(Cards().FindObstacle());
        Assert.Single(Cards().Arrivals());
    }

    [Fact]
    public void BusyCard_NamesTheProcessOfTheThreadThatHoldsIt()
    {
        Plug(0, "Intel");
        _root.WriteText("proc/asound/card0/pcm0p/sub0/status", "state: RUNNING\nowner_pid   : 815\n");
        _root.WriteText("proc/815/status", "Name:\toutput\nTgid:\t811\n");
        _root.WriteText("proc/811/comm", "mpd\n");

        Assert.Contains("stop mpd (process 811)", Cards().DescribeBusy());
    }

    [Fact]
    public void OpenDescriptors_ShowTheCardInUse()
    {
        Plug(2, "DAC");
        File.CreateSymbolicLink(_root["proc/self/fd/7"], "/dev/snd/controlC2");
        File.CreateSymbolicLink(_root["proc/self/fd/8"], "/dev/snd/pcmC2D0p");

        Assert.Equal("DAC", Assert.Single(Cards().OpenNodes()).Node.CardId);
    }

    [Fact]
    public void MissingCardZero_IsReplacedByTheFirstThatNoZoneNames()
    {
        Plug(1, "Patio");
        Plug(2, "Shop");
        Assert.Equal("Shop", DefaultCard.FindSubstitute(Cards().Nodes(), node => node.CardId == "Patio")?.CardId);

        Plug(0, "Intel");
        Assert.Null(DefaultCard.FindSubstitute(Cards().Nodes(), _ => false));
    }

    public void Dispose() => _root.Dispose();

    private LinuxCards Cards(int accessError = 0) => new(_root.Root, _ => accessError);

    private void Plug(int index, string id)
    {
        _root.WriteText($"dev/snd/pcmC{index}D0p", "");
        _root.WriteText($"proc/asound/card{index}/id", id + "\n");
    }
}
