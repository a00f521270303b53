using System.Globalization;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Scheduling;

namespace SnmpJukebox.Core.Tests.Scheduling;

/// <summary>Random schedules, crashes and steps of the clock around awkward days, judged by <see cref="ScheduleModel"/>.</summary>
public sealed class ScheduleModelTests : IDisposable
{
    private const int Events = 30;

    private static readonly (string TimeZone, string Date)[] AwkwardDays =
    [
        ("Europe/Berlin", "2027-03-28"), ("Europe/Berlin", "2027-10-31"),
        ("Europe/Dublin", "2027-03-28"), ("Europe/Dublin", "2027-10-31"),
        ("Australia/Lord_Howe", "2027-04-04"), ("Australia/Lord_Howe", "2027-10-03"),
        ("America/Sao_Paulo", "2018-02-18"), ("America/Sao_Paulo", "2018-11-04"),
        ("Pacific/Apia", "2011-12-30"), ("America/St_Johns", "2027-11-07"),
        ("Asia/Kathmandu", "2028-01-01"), ("America/Los_Angeles", "2028-02-29"),
    ];

    private readonly Shop _shop = new();
    private readonly List<(DateTime After, DateTime Through)> _lived = [];
    private Random _random = new(0);
    private DateOnly _day;
    private ScheduleModel _model = null!;

    // The clock may be doubted while it is earlier than this.
    private DateTime _latest;

    /// <summary>JUKEBOX_SEEDS gives another number of them.</summary>
    public static TheoryData<int> Seeds =>
        [.. Enumerable.Range(1, int.TryParse(Environment.GetEnvironmentVariable("JUKEBOX_SEEDS"), out var count) ? count : 96)];

    [Theory]
    [MemberData(nameof(Seeds))]
    public void AnyScheduleCrashesAndSteps_KeepToTheAgendaAndSoundNothingTwice(int seed)
    {
        _random = new Random(seed);
        var (timeZone, date) = AwkwardDays[seed % AwkwardDays.Length];
        _day = DateOnly.Parse(date, CultureInfo.InvariantCulture);
        var midnight = _day.ToDateTime(default, DateTimeKind.Utc);
        ModelRow[] rows = [.. Enumerable.Range(1, _random.Next(7)).Select(RandomSlot), .. Enumerable.Range(1, 4).Select(RandomTimer)];
        Start(timeZone, midnight.AddDays(-1), rows, _day.AddDays(-15), days: 35);
        AssertAgenda(midnight.AddDays(-3), midnight.AddDays(3));

        for (var count = 0; count < Events; count++)
        {
            LetSomethingHappen();
            AssertHolding();
        }

        AssertSoundings();
    }

    [Fact]
    public void AYear_GoesAsTheModelSays()
    {
        DayOfWeek[] week = Enum.GetValues<DayOfWeek>();
        DateOnly[] holidays = [new(2027, 3, 26), new(2027, 3, 29), new(2027, 12, 25)];
        ModelRow[] rows =
        [
            new("Day", null, week[1..], [], [], 9 * 60, 17 * 60),
            new("Lunch", 1, week[1..6], [], [], 12 * 60, 13 * 60),
            new("Late", 1, [DayOfWeek.Saturday], [], [], 20 * 60, 150),
            new("Holiday", null, week, holidays, [], 0, 24 * 60) { IsForClosed = true },
            new("Safety", null, week, [], [], 550, 17 * 60) { Every = 100 },
            new("Guard", 0, week, [], [], 150, 0) { Every = 0, IsForClosed = true },
        ];
        var start = Rows.Instant("2027-01-01 00:00+01");
        var end = start.AddYears(1);
        _shop.Pace = TimeSpan.FromDays(1);
        Start(Rows.Berlin, start, rows, new DateOnly(2026, 12, 28), days: 375);
        AssertAgenda(start, end);

        foreach (var change in _model.Changes().Where(change => change.Time > start && change.Time < end))
        {
            _shop.RunUntil(change.Time.AddSeconds(-1));
            AssertHolding();
            _shop.RunUntil(change.Time);
            AssertHolding();
        }

        _shop.RunUntil(end);
        Assert.Equal(InOrder(_model.Soundings().Where(each => each.Time > start && each.Time <= end)), InOrder(_shop.Soundings));
        Assert.Equal(365, _shop.Soundings.Count(each => each.Timer == "Guard"));
        Assert.All(_shop.State.Zones, zone => Assert.Equal(0u, zone.TimersMissed));
    }

    public void Dispose() => _shop.Dispose();

    private static List<Sounding> InOrder(IEnumerable<Sounding> soundings) => [.. soundings.OrderBy(each => (each.Time, each.Zone, each.Timer))];

    private static string HoldingOf(ZoneState zone) => zone.State == PlayState.Stopped ? "closed" : zone.Standing?.SlotName ?? "";

    private void Start(string timeZone, DateTime start, ModelRow[] rows, DateOnly modelledFrom, int days)
    {
        _shop.Start(start, Rows.Of(timeZone, [.. rows.Select(row => $"{row}")]));
        _model = new ScheduleModel(_shop.Settings.TimeZone, modelledFrom, days, rows);
        _latest = start;
    }

    private ModelRow RandomSlot(int number) => RandomRow($"S{number}") with { IsForClosed = _random.Next(6) == 0 };

    private ModelRow RandomTimer(int number) =>
        RandomRow($"T{number}") with { Every = OneOf(0, 0, 20, 35, 60, 180), IsForClosed = _random.Next(2) == 0 };

    private ModelRow RandomRow(string name)
    {
        DayOfWeek[] days = [.. Enum.GetValues<DayOfWeek>().Where(_ => _random.Next(5) > 0).DefaultIfEmpty()];
        return new ModelRow(name, OneOf<int?>(null, null, 0, 1), days, RandomDates(), RandomDates(), RandomTime(), RandomTime() + OneOf(0, 5));
    }

    private DateOnly[] RandomDates() => [.. Enumerable.Range(0, OneOf(0, 0, 0, 1, 3)).Select(_ => _day.AddDays(_random.Next(-2, 3)))];

    // Many lie where the clocks change, and many coincide.
    private int RandomTime() => OneOf(5 * _random.Next(288), 5 * _random.Next(-12, 40), 60 * _random.Next(4)) switch
    {
        < 0 and var beforeMidnight => beforeMidnight + ModelRow.MinutesInDay,
        var minutes => minutes,
    };

    // In tens of seconds. It often ends at or just after a time that the schedule may name.
    private TimeSpan RandomSpan() => TimeSpan.FromSeconds(OneOf(
        10 * _random.Next(1, 12),
        10 * _random.Next(1, 6 * 60 * 6),
        (300 * _random.Next(1, 60)) - (int)(_shop.Now.TimeOfDay.TotalSeconds % 300) + OneOf(0, 10, 60, 70)));

    private T OneOf<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private void LetSomethingHappen()
    {
        var span = RandomSpan();
        switch (_random.Next(10))
        {
            case 0:
                _shop.Crash(_shop.Now + span);
                break;
            case 1:
                _shop.SetClock(_shop.Now + span);
                break;
            case 2 or 3:
                GoBack(_shop.Now - span, OneOf<Action<DateTime>>(_shop.SetClock, time => _shop.Crash(time)));
                break;
            default:
                _lived.Add((_latest, _shop.Now + (2 * span)));
                _shop.RunUntil(_shop.Now + (2 * span));
                break;
        }

        _latest = _shop.Now > _latest ? _shop.Now : _latest;
    }

    private void GoBack(DateTime time, Action<DateTime> go)
    {
        _shop.IsClockSynchronised = _random.Next(2) == 0;
        go(time);
        _latest = _shop.IsClockSynchronised ? time : _latest;
    }

    private void AssertAgenda(DateTime from, DateTime until)
    {
        var entries = new Agenda(_shop.Settings, [.. _shop.State.Zones.Select(zone => zone.Names)]).Between(from, until).ToList();
        var timers = entries.Where(entry => entry.Kind == AgendaKind.Timer).Select(entry => new Sounding(entry.Time, entry.Zone, entry.Name));
        var changes = entries
            .Where(entry => entry.Kind != AgendaKind.Timer)
            .Select(entry => (entry.Time, entry.Zone, entry.Kind == AgendaKind.Closed ? "closed" : entry.Name));

        Assert.Equal(entries.Select(entry => entry.Time).Order(), entries.Select(entry => entry.Time));
        Assert.Equal(_model.Changes().Where(change => change.Time >= from && change.Time < until), changes);
        Assert.Equal(InOrder(_model.Soundings().Where(each => each.Time >= from && each.Time < until)), InOrder(timers));
    }

    private void AssertHolding()
    {
        if (_shop.Now >= _latest)
        {
            var expected = Enumerable.Range(0, ScheduleModel.Zones).Select(zone => _model.HoldingAt(_shop.Now, zone));
            Assert.Equal(expected, _shop.State.Zones.Select(HoldingOf));
        }
    }

    private void AssertSoundings()
    {
        // Occurrences lie on whole five minutes, so that tells which each was, and how late.
        var sounded = _shop.Soundings.ConvertAll(each => each with { Time = each.Time - Lateness(each) });
        var planned = _model.Soundings();
        var livedThrough = planned.Where(each => _lived.Any(stretch => each.Time > stretch.After && each.Time <= stretch.Through));

        Assert.Distinct(sounded);
        Assert.All(_shop.Soundings, each => Assert.InRange(Lateness(each).TotalSeconds, 0, 60));
        Assert.Empty(sounded.Except(planned));
        Assert.Empty(livedThrough.Except(sounded));

        static TimeSpan Lateness(Sounding sounding) => TimeSpan.FromTicks(sounding.Time.Ticks % TimeSpan.FromMinutes(5).Ticks);
    }
}
