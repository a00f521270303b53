using System.Globalization;
using System.Runtime.InteropServices;
using System.Text.RegularExpressions;

namespace SnmpJukebox.Audio.Outputs;

/// <summary>One playback device of a card, such as /dev/snd/pcmC1D0p.</summary>
/// <param name="CardId">Unlike the index, it stays the same when the card is plugged in again.</param>
internal sealed record PlaybackNode(string Path, int CardIndex, int Device, string CardId);

/// <summary>What the kernel shows of the sound cards. Looking opens no card, and costs a few system calls.</summary>
/// <param name="root">The folder that holds dev and proc.</param>
/// <param name="accessError">Gives the errno that opening a device would meet, or 0.</param>
internal sealed partial class LinuxCards(string root, Func<string, int> accessError)
{
    public const int NotPermitted = 1;
    public const int AccessDenied = 13;

    private const int ReadAndWrite = 6;

    public static LinuxCards OfThisMachine { get; } = new("/", path => Access(path, ReadAndWrite) == 0 ? 0 : Marshal.GetLastPInvokeError());

    /// <summary>In the order of their numbers. None on other systems.</summary>
    public List<PlaybackNode> Nodes() =>
        [.. Entries("dev/snd").Select(NodeAt).OfType<PlaybackNode>().OrderBy(node => (node.CardIndex, node.Device))];

    /// <summary>The usable devices, each with the time at which it was plugged in.</summary>
    public HashSet<(string Path, DateTime Since)> Arrivals() =>
        [.. Nodes().Where(IsUsable).Select(node => (node.Path, File.GetCreationTimeUtc(node.Path)))];

    /// <summary>Why no card at all can be opened, with the mend, or null.</summary>
    public string? FindObstacle()
    {
        var nodes = Nodes();
        if (nodes is [])
        {
            return KernelHasPlayback()
                ? "the kernel has a sound card, but /dev/snd does not show it; pass /dev/snd into the container, or turn PrivateDevices off"
                : "no sound card is present; plug one in, or load its driver";
        }

        var errors = nodes.ConvertAll(node => accessError(node.Path));
        if (errors.TrueForAll(error => error == AccessDenied))
        {
            return $"there is no permission to use /dev/snd; run `sudo usermod -aG audio {Environment.UserName}`, "
                + "then log in again or restart the service";
        }

        return errors.TrueForAll(error => error == NotPermitted)
            ? "the service's device rules forbid /dev/snd; its unit needs DeviceAllow=char-116 rw"
            : null;
    }

    /// <summary>Names the programs that play on a card, where the kernel tells.</summary>
    public string DescribeBusy()
    {
        var holders = string.Join(", ", Nodes().Select(HolderOf).OfType<string>().Distinct());
        return $"the sound card is busy; stop {(holders == "" ? "the program that uses it" : holders)}, or choose another card";
    }

    /// <summary>The playback devices that this process has open, by file descriptor.</summary>
    public HashSet<(string Descriptor, PlaybackNode Node)> OpenNodes()
    {
        HashSet<(string, PlaybackNode)> open = [];
        foreach (var descriptor in Entries("proc/self/fd"))
        {
            if (Try(() => new FileInfo(descriptor).LinkTarget) is { } target && NodeAt(target) is { } node)
            {
                open.Add((descriptor, node));
            }
        }

        return open;
    }

    /// <summary>The card's own name, with which the names that SDL gives its devices begin.</summary>
    public string NameOf(PlaybackNode node)
    {
        var line = CardLine().Matches(Text("proc/asound/cards") ?? "").FirstOrDefault(each => Number(each, "index") == node.CardIndex);
        return line?.Groups["name"].Value ?? node.CardId;
    }

    // Any of these files may go at any moment.
    private static T? Try<T>(Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return default;
        }
    }

    private static int Number(Match match, string group) => int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture);

    [GeneratedRegex("/pcmC(?<card>[0-9]{1,3})D(?<device>[0-9]{1,3})p$")]
    private static partial Regex NodePath();

    [GeneratedRegex(@"^ *(?<index>[0-9]{1,3}) \[.*?\]: .*? - (?<name>.*)$", RegexOptions.Multiline)]
    private static partial Regex CardLine();

    [GeneratedRegex(@"owner_pid\s*:\s*(?<id>[0-9]+)")]
    private static partial Regex OwnerLine();

    [LibraryImport("libc", EntryPoint = "access", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Access(string path, int mode);

    // udev gives a new card's devices their group one by one.
    private bool IsUsable(PlaybackNode node) =>
        accessError(node.Path) == 0 && accessError(Path.Join(root, $"dev/snd/controlC{node.CardIndex}")) == 0;

    private bool KernelHasPlayback() => Text("proc/asound/pcm")?.Contains(": playback", StringComparison.Ordinal) == true;

    private PlaybackNode? NodeAt(string path)
    {
        if (NodePath().Match(path) is not { Success: true } match)
        {
            return null;
        }

        var card = Number(match, "card");
        return new PlaybackNode(path, card, Number(match, "device"), Text($"proc/asound/card{card}/id") ?? $"{card}");
    }

    // The kernel names the thread that opened the device, and /proc has a folder for each thread too.
    private string? HolderOf(PlaybackNode node)
    {
        var status = Text($"proc/asound/card{node.CardIndex}/pcm{node.Device}p/sub0/status") ?? "";
        if (OwnerLine().Match(status) is not { Success: true } owner)
        {
            return null;
        }

        var thread = owner.Groups["id"].Value;
        var lines = Text($"proc/{thread}/status")?.Split('\n') ?? [];
        var groupLine = lines.FirstOrDefault(line => line.StartsWith("Tgid:", StringComparison.Ordinal));
        var process = groupLine?.Split(':')[1].Trim() ?? thread;
        return Text($"proc/{process}/comm") is { } name ? $"{name} (process {process})" : $"process {process}";
    }

    private string[] Entries(string folder)
    {
        var path = Path.Join(root, folder);
        return OperatingSystem.IsLinux() && Directory.Exists(path) ? Try(() => Directory.GetFileSystemEntries(path)) ?? [] : [];
    }

    private string? Text(string file)
    {
        var path = Path.Join(root, file);
        return File.Exists(path) ? Try(() => File.ReadAllText(path).Trim()) : null;
    }
}
