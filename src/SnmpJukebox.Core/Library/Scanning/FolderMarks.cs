using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Scanning;

/// <summary>Reads the files with which people keep music from MPD, Navidrome and Android.</summary>
/// <param name="report">Gets a mark that can never be read, and so has no effect.</param>
internal sealed class FolderMarks(Action<SkippedFile> report)
{
    private const string Mpd = ".mpdignore";
    private const string Navidrome = ".ndignore";
    private const string Android = ".nomedia";
    private const int LargestFile = 1 << 20;

    public static bool IsMark(ReadOnlySpan<char> name) => name is Mpd or Navidrome or Android;

    /// <summary>The rules within a folder, or null if a mark leaves out all of it.</summary>
    /// <param name="holds">Whether the folder has something of that name.</param>
    /// <exception cref="IOException">A mark cannot be read just now.</exception>
    public IgnoreRules? RulesIn(MusicFile folder, IgnoreRules inherited, Func<string, bool> holds)
    {
        var depth = folder.Utf8Path is [] ? 0 : folder.Utf8Path.AsSpan().Count((byte)'/') + 1;
        var navidrome = holds(Navidrome) ? ReadLines(folder.Child(Navidrome)) : null;

        // Whoever names a music folder wants its music, whatever a phone has left in it.
        if (depth > 0 && (navidrome is [] || holds(Android)))
        {
            return null;
        }

        var rules = inherited;
        if (navidrome is not null)
        {
            rules = rules with { Navidrome = [.. rules.Navidrome, .. navidrome.Select(line => IgnorePattern.ForPath(line, depth))] };
        }

        if (holds(Mpd) && ReadLines(folder.Child(Mpd)) is { } mpd)
        {
            rules = rules with { Mpd = [.. rules.Mpd, .. mpd.Select(line => IgnorePattern.ForName(line, depth))] };
        }

        return rules;
    }

    private string[]? ReadLines(MusicFile mark)
    {
        try
        {
            // A FIFO has no size either, and must not be opened.
            var bytes = RawPath.LengthOf(mark.FullPath) == 0 ? [] : UnicodeText.ReadBytes(mark.FullPath, LargestFile);
            return [.. UnicodeText.Lines(bytes, LegacyText.Auto).Select(line => line.Trim()).Where(line => line is not ("" or ['#', ..]))];
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            var skipped = SkippedFile.For(mark, exception);
            if (skipped.MayPass)
            {
                throw;
            }

            report(skipped);
            return null;
        }
    }
}
