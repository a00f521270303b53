using SnmpJukebox.Audio.Outputs;

namespace SnmpJukebox.LocalPlayer.Controlling;

/// <summary>Finds tracks for a player that takes commands. It opens no pipe, and refuses the output's own file.</summary>
/// <param name="complain">Gets a sentence on each name that gives no track.</param>
internal sealed class TrackLookup(OutputSpec output, Action<string> complain)
{
    public List<Track> Find(string name)
    {
        using var finder = new TrackFinder(Skip, keepsAllOfPipes: false) { TakesPipes = false };
        return OutputChoice.Spare(output, finder.Find(name));
    }

    public void Skip(string name, string reason) => complain($"Skipped {name}: {reason}.");
}
