namespace SnmpJukebox.EndToEnd.Tests.Players;

public sealed class AudioplayTests : IDisposable
{
    private readonly PlayerFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("audioplay album/2.wav - album/1.wav < album/3.wav", "231")]
    [InlineData("cat album/4.wav | audioplay", "4")]
    [InlineData("AUDIODEV=null audioplay -iV -v50 -d pipe:out.pcm album/4.wav", "2")]
    [InlineData("cp album/5.wav 1.wav; AUDIOPATH=nowhere:album audioplay 1.wav ./1.wav", "15")]
    [InlineData("cp album/5.wav 1.wav; AUDIOPATH=.:album audioplay 1.wav 2.wav", "52")]
    public void Files_PlayInTurn(string line, string order) =>
        Assert.Equal(("", order), (_folder.Shell(line).Succeeded().All, _folder.Order));

    [Fact]
    public void ThroughALink_TheDecodeWorkerStarts()
    {
        var music = Sound.Noise(0.2, seed: 1);
        Media.Ffmpeg(_folder["noise.flac"], music);

        _folder.Shell("audioplay noise.flac").Succeeded();

        Sound.AssertSame(music, _folder.Played);
    }

    [Fact]
    public void VoiceFormatFromAPipe_KeepsItsPitch()
    {
        Media.Ffmpeg(_folder["voice.au"], Sound.Tones(0.4, 0.5, [500]), "-ar 8012 -ac 1 -c:a pcm_mulaw");

        var result = _folder.Shell("cat voice.au | audioplay -V").Succeeded();

        Assert.Equal("audioplay: Resampling standard input from 8012 Hz to 44100 Hz.\n", result.Errors);
        Assert.InRange(Sound.Level(_folder.Played, 500), 0.45, 0.55);
    }

    [Fact]
    public void FileWithNoHeader_IsReportedAndSkipped()
    {
        _folder.WriteText("notes.au", "This is no sound.");

        var result = _folder.Shell("audioplay notes.au album/1.wav");

        Assert.Equal((1, "1"), (result.ExitCode, _folder.Order));
        Assert.StartsWith("audioplay: Skipped notes.au: ", result.Errors);
    }

    [Theory]
    [InlineData("audioplay '-?'", 0, "usage: audioplay [-iV]")]
    [InlineData("audioplay -v 101 album", 2, "audioplay: The volume is")]
    [InlineData("audioplay -x album", 2, "audioplay: There is no option -x")]
    [InlineData("audioplay -d /dev/sound/1 album", 2, "names no card")]
    [InlineData("audioplay -i -d /dev/audio album", 1, "The output device does not work")]
    public void HelpAndMistakes_AreTold(string line, int status, string text)
    {
        var result = _folder.Shell(line);

        Assert.Contains(text, result.All);
        Assert.Equal((status, ""), (result.ExitCode, _folder.Order));
    }

    [Fact]
    public void BusyDevice_IsWaitedFor()
    {
        using var player = _folder.Start("audioplay", "-V", "-d", "device", "album");

        player.WaitFor("audioplay: Waiting for device");

        Assert.False(player.HasExited);
    }

    [Fact]
    public void TerminalAsInput_IsRefused()
    {
        using var terminal = PseudoTerminal.Run("as audioplay -d null");

        Assert.Equal(2, terminal.WaitForExit().ExitCode);
    }

    [Fact]
    public void As_HasOneLineOfHelpAndRefusesOtherNames()
    {
        var help = Tool.Run(Repository.Program, "--help").Lines;
        var other = Tool.Run(Repository.Program, "as", "winamp");

        var told = Assert.Single(help, line => line.StartsWith("  as ", StringComparison.Ordinal));
        Assert.Matches("^  as <NAME> <ARGS> +Stand in for another player.$", told);
        Assert.Equal(2, other.ExitCode);
        Assert.Contains("audioplay, auplayer, playslave or pm123", other.Errors);
    }
}
