using System.Globalization;
using SnmpJukebox.Core.Scheduling;

namespace SnmpJukebox.Core.Tests.Scheduling;

public sealed class SpellingTests
{
    [Theory]
    [InlineData(9, 0, 0, "9:00", "09:00", "09:00:00", " 9 ", "9am", "9 AM", "9.00", "9h00", "9 a.m.", "9:00\u202FAM")]
    [InlineData(17, 30, 0, "17:30", "5:30pm", "5.30 PM")]
    [InlineData(17, 30, 15, "17:30:15", "5:30:15pm")]
    [InlineData(0, 0, 0, "0:00", "12am", "Midnight")]
    [InlineData(12, 0, 0, "12pm", "noon")]
    [InlineData(24, 0, 0, "24:00")]
    public void TimeOfDay_IsReadAsPeopleWriteIt(int hour, int minute, int second, params string[] spellings) =>
        Assert.All(spellings, text => Assert.Equal(new TimeSpan(hour, minute, second), Times.ParseTime(text)));

    [Theory]
    [InlineData(1200, "20m", "20 min", "20 Minutes", "1200s")]
    [InlineData(5400, "1h30m", "1 hour 30 mins", "90m")]
    [InlineData(3600, "hourly", "1hr")]
    [InlineData(86_400, "24h")]
    public void Interval_IsReadAsPeopleWriteIt(int seconds, params string[] spellings) =>
        Assert.All(spellings, text => Assert.Equal(TimeSpan.FromSeconds(seconds), Times.ParseInterval(text)));

    [Theory]
    [InlineData("Mo Tu We Th Fr", "Mon-Fri", "weekdays", "monday to friday", "Mon – Fri", "mon..fri", "Monday through Friday")]
    [InlineData("Su Mo Fr Sa", "fri-mon", "weekend, fri, mon")]
    [InlineData("Su Sa", "sat,Sunday", "weekends", "Sat & Sun", "Saturdays and Sundays", "sat/sun", "sat-sun")]
    [InlineData("Tu We Th", "Tues, Weds, Thurs", "tu we th", "Tue.-Thu.")]
    [InlineData("Su Mo Tu We Th Fr Sa", "daily", "Every day", "mon-sun", "sun-sat")]
    public void Days_AreReadAsPeopleWriteThem(string days, params string[] spellings) => Assert.All(spellings, text =>
        Assert.Equal(days, string.Join(' ', Enum.GetValues<DayOfWeek>().Where(DaySet.Parse(text).Contains).Select(day => $"{day}"[..2]))));

    [Theory]
    [InlineData("2027-12-25 2028-12-25", "12-25", "25 Dec", "december 25")]
    [InlineData("2027-03-04", "2027-03-04", "2027-3-4", "2027/03/04", "4 March 2027")]
    [InlineData("2027-03-26 2027-03-27", "2027-03-26..2027-03-27", "2027-03-26 to 2027-03-27", "2027-03-26 - 2027-03-27")]
    [InlineData("2027-01-01 2027-12-31 2028-01-01 2028-12-31", "12-31..01-01")]
    [InlineData("2028-02-29", "02-29")]
    public void Dates_AreReadAsPeopleWriteThem(string dates, params string[] spellings)
    {
        var twoYears = Enumerable.Range(0, 731).Select(new DateOnly(2027, 1, 1).AddDays).ToList();

        Assert.All(spellings, text =>
        {
            var included = twoYears.Where(DateRange.Parse(text).Contains);
            Assert.Equal(dates, string.Join(' ', included.Select(date => date.ToString("O", CultureInfo.InvariantCulture))));
        });
    }

    [Theory]
    [InlineData("slot A", "from", "like 09:00", "25:00", "24:01", "9:60", "9:00:60", "13pm", "0am", "9:5", "-1", "nine", "٩:٠٠")]
    [InlineData("slot A", "days", "like mon-fri", "m", "t", "funday", "mon-", "mon-wed-fri", "1-5", ",")]
    [InlineData("slot A", "dates", "ambiguous", "03/04/2027", "3.4.2027", "03-04-2027", "03/04")]
    [InlineData("slot A", "dates", "like 2027-03-26", "2027-02-29", "13-01", "Easter", "2027", "12-24..")]
    [InlineData("slot A", "except", "swap its ends", "2027-03-29..2027-03-26")]
    [InlineData("slot A", "dates", "at both ends", "2027-12-24..01-02")]
    [InlineData("slot A", "zones", "lists nothing", ", ,")]
    [InlineData("slot A", "play", "playlist:NAME", "Daytime", "playlist:", "library:x", "radio:x")]
    [InlineData("slot A", "play", "one line", "playlist:a\nb")]
    [InlineData("slot A", "volume", "0 to 100", "101", "-1", "loud", "4.5", "99999999999")]
    [InlineData("timer A", "every", "like 20m", "20", "0s", "25h", "-5m", "1.5h", "999999999999s")]
    [InlineData("timer A|at=8:00", "priority", "routine, normal, emergency", "high")]
    [InlineData("timer A|at=8:00", "when_closed", "true or false", "maybe")]
    public void BadValue_NamesItsFieldAndTheMend(string row, string key, string mend, params string[] values) => Assert.All(values, value =>
    {
        var flaw = Assert.Single(Rows.FlawsOf($"{row}|{key}={value}"));
        Assert.Equal(key, flaw.Key);
        Assert.True(flaw.IsMalformed);
        Assert.Contains(mend, flaw.Sentence);
    });

    [Theory]
    [InlineData("slot", "needs a \"name\"")]
    [InlineData("slot A\u001B[2J", "on one line")]
    [InlineData("timer A", "either \"at\"")]
    [InlineData("timer A|at=8:00|every=1h", "either \"at\"")]
    [InlineData("timer A|at=8:00|until=9:00", "go with \"every\"")]
    [InlineData("timer A|at=8:00|message=", "either a \"message\" or a \"text\"")]
    [InlineData("timer A|at=8:00|message=chime|text=Hello", "either a \"message\" or a \"text\"")]
    public void BadRow_SaysTheMend(string row, string mend) => Assert.Contains(mend, Assert.Single(Rows.FlawsOf(row)).Sentence);

    [Fact]
    public void Music_KeepsTheCaseAndTheColonsOfItsName() =>
        Assert.Equal(new SlotMusic(MusicKind.Playlist, "Mix: Été"), SlotMusic.Parse("Playlist : Mix: Été"));

    [Theory]
    [InlineData("station:http://ann:sesame@radio.example.org/")]
    [InlineData("http://ann:sesame@radio.example.org/")]
    public void UrlToPlay_IsRefusedAndNotRepeated(string text) =>
        Assert.DoesNotContain("sesame", Assert.Throws<FormatException>(() => SlotMusic.Parse(text)).Message, StringComparison.Ordinal);
}
