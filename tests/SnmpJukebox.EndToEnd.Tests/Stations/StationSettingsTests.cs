namespace SnmpJukebox.EndToEnd.Tests.Stations;

/// <summary>What `config check` makes of [[station]]. It connects to nothing.</summary>
public sealed class StationSettingsTests : IDisposable
{
    private const string Url = "https://shop:hunter2@127.0.0.1:1/live?token=hunter2";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void BadStations_AreEachRefusedWithTheirLineAndNoPassword()
    {
        var nineUrls = string.Join(", ", Enumerable.Repeat($"'{Url}'", 9));
        (string Station, string Error)[] cases =
        [
            ($"url = '{Url}'", "a station needs \"name\""),
            ("name = 'Jazz'", "a station needs \"url\""),
            ($"name = ' JAZZ ', url = '{Url}'", "there is a station of this name already, on line 3"),
            ("name = 'a', url = []", "a station needs \"url\""),
            ("name = 'b', url = 'ftp://shop:hunter2@127.0.0.1/'", "the URL must begin with http:// or https://"),
            ("name = 'c', url = 'http://shop:hunter2#1@127.0.0.1/'", "the URL is not well formed"),
            ($"name = 'd', url = [{nineUrls}]", "a station can have at most 8 URLs"),
            ($"name = 'e', url = '{Url}{new string('x', 2000)}'", "a URL is at most 2000 characters long"),
            ($"name = 'f', url = '{Url}', fallback = '{Url}'", "\"fallback\" is library, playlist:NAME, genre:NAME or silence"),
            ($"name = 'g', url = '{Url}', fallback = 'station:Jazz'", "\"fallback\" is library"),
            ($"name = 'h', url_file = '{Url}'", "the file with the secret does not exist"),
            ($"name = '{Url}', url = '{Url}'", "a station's name is shown to everyone"),
            ($"name = ' ', url = '{Url}'", "a station's name is 1 to 64 printable characters"),
        ];

        var result = Check($"station = [\n{string.Concat(cases.Select(each => $"{{ {each.Station} }},\n"))}]");

        Assert.Equal(2, result.ExitCode);
        Assert.All(cases.Index(), each => Assert.Contains($"line {each.Index + 2}: {each.Item.Error}", result.Errors));
        Assert.DoesNotContain("hunter2", result.All);
    }

    [Fact]
    public void TooManyStations_AreRefusedAtTheFirstThatIsOver()
    {
        var result = Check(string.Concat(Enumerable.Range(1, 101).Select(number => $"[[station]]\nname = 's{number}'\nurl = '{Url}'\n")));

        Assert.EndsWith("line 302: there can be at most 100 stations.", Assert.Single(result.Errors.Trim().Split('\n')));
    }

    [Fact]
    public void ValidStations_AreListedAndWarnedOfWithNoPassword()
    {
        _folder.WriteText("jazz.url", $"\uFEFF{Url} \r\n");

        var result = Check("""
            [[station]]
            name = "Head\u00A0office "
            url = "http://shop:hunter2@radio.invalid/live"
            fallback = "playlist:Daytime"
            [[station]]
            name = "Jazz"
            url_file = "jazz.url"
            [[slot]]
            name = "Known"
            play = "station:head OFFICE"
            [[slot]]
            name = "Unknown"
            play = "station:Rock"
            """).Succeeded();

        Assert.Contains("  Stations    Head office, Jazz", result.Lines);
        Assert.Collection(
            result.Errors.Trim().Split('\n'),
            line => Assert.Contains("line 3: over http:// the password travels in clear text", line),
            line => Assert.Contains("line 4: no file is the playlist \"Daytime\"", line),
            line => Assert.Contains("line 13: no [[station]] has this name", line));
        Assert.DoesNotContain("hunter2", result.All);
    }

    private ToolResult Check(string toml) => Tool.Run(Repository.Program, "config", "check", _folder.WriteText("settings.toml", toml));
}
