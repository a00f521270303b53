using SnmpJukebox.Audio.Outputs;

namespace SnmpJukebox.Audio.Tests;

public class MixerControlTests
{
    [Theory]
    [InlineData("Master muted zero,PCM", "amixer -c Intel -M sset Master 80% unmute")]
    [InlineData("Master muted,PCM zero", "amixer -c Intel sset Master unmute; amixer -c Intel -M sset PCM 80%")]
    [InlineData("Master,Speaker muted,Mic muted", "amixer -c Intel sset Speaker unmute")]
    [InlineData("Bob's_DAC muted", @"amixer -c Intel sset 'Bob'\''s_DAC' unmute")]
    public void SilentMixer_GivesTheLineThatMendsIt(string controls, string line) => Assert.EndsWith($"run `{line}`", Describe(controls));

    [Theory]
    [InlineData("Master,PCM,Mic muted zero,Beep muted")]
    [InlineData("Master,Speaker muted,Headphone")]
    [InlineData("Mic muted")]
    public void MixerWithAWayOut_IsNotBlamed(string controls) => Assert.Null(Describe(controls));

    private static string? Describe(string controls) => MixerControl.DescribeSilence([.. controls.Split(',').Select(Parse)], "Intel");

    private static MixerControl Parse(string text)
    {
        var words = text.Split(' ');
        return new MixerControl(words[0], words.Contains("muted"), words.Contains("zero"));
    }
}
