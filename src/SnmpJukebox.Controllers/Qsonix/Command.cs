using System.Globalization;
using System.Text.RegularExpressions;

namespace SnmpJukebox.Controllers.Qsonix;

/// <summary>One line's words, taken from left to right. Each method throws a <see cref="RefusedException"/> for a wrong one.</summary>
internal sealed partial class Command
{
    private readonly Queue<string> _words;

    public Command(string line)
    {
        _words = new(Word().Matches(line).Select(match => match.Groups["text"].Value));
        Verb = Keyword();
    }

    /// <summary>In capitals.</summary>
    public string Verb { get; }

    public bool HasMore => _words.Count > 0;

    /// <summary>The next word, without taking it. It is in capitals, and empty at the end.</summary>
    public string Peek => _words.TryPeek(out var word) ? word.ToUpperInvariant() : "";

    /// <summary>A browser's request, in the clear or over TLS, whose later lines a web page can choose.</summary>
    public static bool IsHttp(string line) => HttpStart().IsMatch(line);

    public static int NumberOf(string word, int least, int most) =>
        int.TryParse(word, NumberStyles.None, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
            ? number
            : throw new RefusedException($"A number from {least} to {most} is wanted.");

    public string Text() => _words.TryDequeue(out var word) ? word : throw new RefusedException("A parameter is missing.");

    /// <summary>In capitals.</summary>
    public string Keyword() => Text().ToUpperInvariant();

    public int Number(int least = 0, int most = int.MaxValue) => NumberOf(Text(), least, most);

    public uint Id() => uint.TryParse(Text(), NumberStyles.None, CultureInfo.InvariantCulture, out var id)
        ? id
        : throw new RefusedException("An id is a number.");

    public bool OnOrOff() => Keyword() switch
    {
        "ON" => true,
        "OFF" => false,
        _ => throw new RefusedException("On or Off is wanted."),
    };

    /// <summary>The last word, which a reply repeats. Empty if there is none.</summary>
    public string UserData()
    {
        var data = HasMore ? Text() : "";
        End();
        return data;
    }

    public void End()
    {
        if (HasMore)
        {
            throw new RefusedException("There are too many parameters.");
        }
    }

    [GeneratedRegex("\"(?<text>[^\"]*)\"(?= |$)|(?<text>[^ ]+)")]
    private static partial Regex Word();

    [GeneratedRegex(@"^[^ ]+ [^ ]+ HTTP/[0-9.]+$|^Host:|^\x16\x03", RegexOptions.IgnoreCase)]
    private static partial Regex HttpStart();
}
