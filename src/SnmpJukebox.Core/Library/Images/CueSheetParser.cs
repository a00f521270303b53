using System.Globalization;
using System.Text.RegularExpressions;
using SnmpJukebox.Core.Library.Tags;

namespace SnmpJukebox.Core.Library.Images;

/// <summary>Reads CUE sheets as rippers and people write them. A line that makes no sense is passed over.</summary>
internal sealed partial class CueSheetParser
{
    private const int MostTracks = 999;

    private readonly Dictionary<string, string> _discFields = [];
    private readonly List<CueTrack> _tracks = [];
    private string _fileName = "";
    private OpenTrack? _track;

    private CueSheetParser()
    {
    }

    public static CueSheet Parse(string text)
    {
        var parser = new CueSheetParser();
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            parser.ReadLine(line.ToString());
        }

        parser.CloseTrack();
        return new CueSheet(parser._discFields, parser._tracks);
    }

    private static (string Word, string Remainder) SplitFirstWord(string text)
    {
        var words = text.Split((char[]?)null, 2, StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries);
        return (words.ElementAtOrDefault(0)?.ToUpperInvariant() ?? "", words.ElementAtOrDefault(1) ?? "");
    }

    // The format has no escapes, so quotes within a title are simply there.
    private static string Unquoted(string value)
    {
        if (!value.StartsWith('"'))
        {
            return value;
        }

        var closing = value.LastIndexOf('"');
        return closing > 0 ? value[1..closing] : value[1..];
    }

    private static string FileNameIn(string value) => value.StartsWith('"') ? Unquoted(value) : FileType().Replace(value, "");

    private static TimeSpan? ParseTime(string text)
    {
        var match = Time().Match(text);
        if (!match.Success)
        {
            return null;
        }

        var seconds = (60 * Part("minutes")) + Part("seconds") + (Part("sectors") / CueSheet.SectorsPerSecond);
        return new TimeSpan((long)Math.Round(seconds * TimeSpan.TicksPerSecond));

        double Part(string name) => match.Groups[name].Success ? double.Parse(match.Groups[name].ValueSpan, CultureInfo.InvariantCulture) : 0;
    }

    private void ReadLine(string line)
    {
        var (command, value) = SplitFirstWord(line);
        switch (command)
        {
            case "FILE":
                _fileName = FileNameIn(value);
                break;
            case "TRACK":
                BeginTrack(value);
                break;
            case "INDEX":
                ReadIndex(value);
                break;
            case "REM":
                var (name, remark) = SplitFirstWord(value);
                SetField(name, remark);
                break;
            default:
                SetField(command, value);
                break;
        }
    }

    private void SetField(string name, string value)
    {
        var text = TagValues.Clean(Unquoted(value));
        if (text != "")
        {
            (_track?.Fields ?? _discFields)[name] = text;
        }
    }

    private void BeginTrack(string value)
    {
        CloseTrack();
        var (number, type) = SplitFirstWord(value);
        var isAudio = type == "" || type.StartsWith("AUDIO", StringComparison.OrdinalIgnoreCase);
        _track = new OpenTrack(TagValues.Number(number), isAudio);
    }

    // Index 0 begins the gap before a track, and may lie in the file before. It counts only where index 1 is missing.
    private void ReadIndex(string value)
    {
        var (number, time) = SplitFirstWord(value);
        if (_track is null || ParseTime(time) is not { } start)
        {
            return;
        }

        if (_track.Start is null || TagValues.Number(number) == 1)
        {
            _track.Start = start;
            _track.FileName = _fileName;
        }
    }

    private void CloseTrack()
    {
        if (_track is not { IsAudio: true, Start: { } start } || _tracks.Count == MostTracks)
        {
            return;
        }

        var previous = _tracks.LastOrDefault();
        var isOutOfOrder = _tracks.Exists(earlier => earlier.FileName == _track.FileName && earlier.Start >= start);
        if (!isOutOfOrder)
        {
            var number = Math.Max(_track.Number, (previous?.Number ?? -1) + 1);
            _tracks.Add(new CueTrack(number, _track.FileName, start, _track.Fields));
        }
    }

    [GeneratedRegex(@"\s+(?:WAVE|MP3|AIFF|FLAC|BINARY|MOTOROLA)$", RegexOptions.IgnoreCase | RegexOptions.RightToLeft)]
    private static partial Regex FileType();

    [GeneratedRegex(@"^(?<minutes>[0-9]{1,5}):(?<seconds>[0-9]{1,2}(?:\.[0-9]{1,9})?)(?::(?<sectors>[0-9]{1,3}))?(?:\s|$)")]
    private static partial Regex Time();

    private sealed record OpenTrack(int Number, bool IsAudio)
    {
        public Dictionary<string, string> Fields { get; } = [];

        public string FileName { get; set; } = "";

        public TimeSpan? Start { get; set; }
    }
}
