using System.Diagnostics.CodeAnalysis;
using System.Text;
using System.Text.Unicode;

namespace SnmpJukebox.Core.Library.Text;

/// <summary>
/// Reads bytes whose encoding nobody recorded. Statistical detectors need a paragraph and a tag is
/// a word or two, so each candidate is judged by how much of the text it turns into likely words.
/// </summary>
public sealed class LegacyText
{
    private const int Western = 1252;
    private const double Believable = 0.6;
    private const double PreferenceBonus = 0.25;

    private static readonly (Encoding Encoding, Func<byte[], double> Likelihood)[] Candidates =
    [
        (CodePage(Western), bytes => WordLikelihood.Western(CodePage(Western).GetString(bytes))),
        (CodePage(1251), bytes => WordLikelihood.Cyrillic(CodePage(1251).GetString(bytes))),
        (CodePage(932), PairLikelihood.ShiftJis),
        (CodePage(936), PairLikelihood.Gbk),
    ];

    private readonly Encoding? _preferred;

    private LegacyText(Encoding? preferred) => _preferred = preferred;

    public static LegacyText Auto { get; } = new(null);

    /// <summary>The preferred code page, or 0.</summary>
    internal int PreferredCodePage => _preferred?.CodePage ?? 0;

    /// <param name="name">"auto", or the code page that settles what cannot be told, such as "windows-1251".</param>
    public static bool TryCreate(string name, [NotNullWhen(true)] out LegacyText? text)
    {
        name = name.Trim().ToLowerInvariant();
        var provider = CodePagesEncodingProvider.Instance;
        var encoding = name is "latin1" or "latin-1" or "iso-8859-1" ? CodePage(Western)
            : ushort.TryParse(name.Split(["cp", "windows-"], StringSplitOptions.None)[^1], out var number) && number > 0 ? provider.GetEncoding(number)
            : provider.GetEncoding(name);
        text = name is "auto" or "utf-8" ? Auto : encoding is null ? null : new LegacyText(encoding);
        return text is not null;
    }

    /// <summary>Texts that one program wrote are judged together, and are then all read alike, except any that are UTF-8.</summary>
    internal Func<byte[], string> ReaderFor(IEnumerable<byte[]> texts)
    {
        byte[] doubtful = [.. texts.Where(bytes => !IsUtf8(bytes)).SelectMany(bytes => bytes.Append((byte)' '))];
        var encoding = doubtful.Length == 0 ? Encoding.UTF8 : Choose(doubtful);
        return bytes => IsUtf8(bytes) ? Encoding.UTF8.GetString(bytes).TrimEnd('\uFFFD') : encoding.GetString(bytes);
    }

    // A field of fixed size may cut the last character short.
    private static bool IsUtf8(byte[] bytes) => Utf8.IsValid(bytes)
        || (Utf8.ToUtf16(bytes, new char[bytes.Length], out var read, out var written, replaceInvalidSequences: false, isFinalBlock: false)
            == System.Buffers.OperationStatus.NeedMoreData && read - written >= 2);

    private static Encoding CodePage(int number) => CodePagesEncodingProvider.Instance.GetEncoding(number)!;

    private Encoding Choose(byte[] bytes)
    {
        if (_preferred is { } preferred && (preferred.CodePage == Western || !Candidates.Any(candidate => candidate.Encoding.CodePage == preferred.CodePage)))
        {
            // Of this code page's language nothing is known here, so it is believed unless it garbles Western words.
            var text = preferred.GetString(bytes);
            return preferred.GetBytes(text).SequenceEqual(bytes) && !(WordLikelihood.MixesScripts(text) && Candidates[0].Likelihood(bytes) == 1)
                ? preferred
                : Auto.Choose(bytes);
        }

        // Of equals the first wins, which leaves true Latin-1 as it is.
        var best = Candidates
            .Select(candidate => (candidate.Encoding, Score: candidate.Likelihood(bytes) + (candidate.Encoding.CodePage == PreferredCodePage ? PreferenceBonus : 0)))
            .MaxBy(candidate => candidate.Score);
        return best.Score >= Believable ? best.Encoding : _preferred ?? Candidates[0].Encoding;
    }
}
