using System.CommandLine;
using SnmpJukebox.Audio.Outputs;
using SnmpJukebox.Terminal;
using static SnmpJukebox.Terminal.Options;

namespace SnmpJukebox.LocalPlayer;

internal sealed class PlayCommand : Command
{
    private readonly Argument<string[]> _files = new("FILE")
    {
        Description = "Files, folders, playlists and URLs; also looked for in AUDIOPATH. With - or none, standard input.",
    };

    private readonly Option<string> _volume = new("--volume", "-v") { HelpName = "VOL", Description = "From 0 to 100. Default: 100." };

    private readonly Option<string> _device = new("--device", "-d")
    {
        HelpName = "DEV",
        Description = $"A card's name, or {OutputSpec.Forms}. Default: AUDIODEV, or else device.",
    };

    private readonly Option<bool> _immediate = new("--immediate", "-i")
    {
        Description = "Fail at once if the device is busy, instead of waiting.",
    };

    private readonly Option<bool> _verbose = new("--verbose", "-V") { Description = "Report resampling." };

    private readonly Option<string> _list = new("--list")
    {
        HelpName = "FILE",
        Description = "A file with a name on each line, or - for standard input.",
    };

    private readonly Option<string> _rate = new("--rate") { HelpName = "HZ", Description = "The output's sample rate. Default: 44100." };
    private readonly Option<bool> _loop = Flag("--loop", "Start again at the end.");
    private readonly Option<bool> _shuffle = Flag("--shuffle", "Play each once, in any order.");
    private readonly Option<bool> _random = Flag("--random", "Draw each track by chance, without end.");
    private readonly Option<bool> _remote = Flag("--remote", "Take commands on standard input, and print events.");

    public PlayCommand()
        : base("play", "Play files and streams, with no agent.")
    {
        Add(_files);
        Array.ForEach((Option[])[_volume, _device, _immediate, _verbose, _list, _rate, _loop, _shuffle, _random, _remote], Add);
        SetAction(parsed => new PlayRun(Read(parsed)).Run());
    }

    public PlayOptions Read(ParseResult parsed)
    {
        var (files, list, isRemote) = (parsed.GetValue(_files) ?? [], parsed.GetValue(_list), parsed.GetValue(_remote));
        if (files.Append(list).Count(name => name == "-") + (isRemote ? 1 : 0) > 1)
        {
            throw CommandException.Usage("Standard input can serve only once: for sound, for --list or for --remote.");
        }

        var playsInput = files is [] && list is null && !isRemote;
        return new PlayOptions(
            playsInput ? ["-"] : Array.ConvertAll(files, name => Path.Exists(name) ? name : Operand.Check(name)),
            list is null ? null : Operand.Check(list),
            OutputChoice.Of(parsed.GetValue(_device)),
            (int)Numbers.Whole(parsed.GetValue(_rate) ?? "44100", 8000, 192_000, "The sample rate"),
            (int)Numbers.Whole(parsed.GetValue(_volume) ?? "100", 0, 100, "The volume"),
            new Tracklist(OrderOf(parsed), parsed.GetValue(_loop)))
        {
            IsImmediate = parsed.GetValue(_immediate),
            IsVerbose = parsed.GetValue(_verbose),
            IsRemote = isRemote,
        };
    }

    private PlayOrder OrderOf(ParseResult parsed)
    {
        if (parsed.GetValue(_random))
        {
            return PlayOrder.Random;
        }

        return parsed.GetValue(_shuffle) ? PlayOrder.Shuffled : PlayOrder.Listed;
    }
}
