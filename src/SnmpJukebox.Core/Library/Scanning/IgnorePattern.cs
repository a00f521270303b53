using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Scanning;

/// <summary>One line of an ignore file, or one of the patterns in the settings.</summary>
/// <param name="Steps">Wildcards for the names on a path.</param>
/// <param name="Depth">How far beneath the music folder the pattern starts.</param>
internal sealed record IgnorePattern(string[] Steps, int Depth, bool IsForFolders = false, bool IsException = false)
{
    private const string AnyFolders = "**";

    /// <summary>As MPD reads it: wildcards for a name at any depth.</summary>
    public static IgnorePattern ForName(string line, int depth) => new([AnyFolders, ComposedText.Of(line)], depth);

    /// <summary>As git reads it.</summary>
    public static IgnorePattern ForPath(string line, int depth)
    {
        var isException = line.StartsWith('!');
        var path = ComposedText.Of(isException ? line[1..] : line);
        var steps = path.Split('/', StringSplitOptions.RemoveEmptyEntries).Where(step => step != ".").ToList();
        var isAnchored = path.TrimEnd('/').Contains('/');
        if (!isAnchored && steps.Count > 0)
        {
            steps.Insert(0, AnyFolders);
        }

        // "a/**" is what is in the folder, and not the folder itself.
        if (steps is [.., AnyFolders])
        {
            steps.Add("*");
        }

        return new IgnorePattern([.. steps], depth, IsForFolders: path.EndsWith('/'), isException);
    }

    /// <param name="names">A path within the music folder, composed.</param>
    public bool Matches(string[] names, bool isFolder)
    {
        if (IsForFolders && !isFolder)
        {
            return false;
        }

        var step = 0;
        var name = Depth;
        var afterGap = -1;
        var gapEnd = 0;
        while (name < names.Length)
        {
            if (step < Steps.Length && Steps[step] == AnyFolders)
            {
                afterGap = ++step;
                gapEnd = name;
            }
            else if (step < Steps.Length && Wildcards.Match(Steps[step], names[name]))
            {
                step++;
                name++;
            }
            else if (afterGap >= 0)
            {
                step = afterGap;
                name = ++gapEnd;
            }
            else
            {
                return false;
            }
        }

        return step == Steps.Length;
    }
}
