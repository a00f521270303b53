using System.Globalization;
using Microsoft.Extensions.Logging;
using SnmpJukebox.Core.Playback;
using SnmpJukebox.Core.Scheduling;

namespace SnmpJukebox.Core;

/// <summary>
/// Runs the schedule. It works out from the time alone what should be, so it depends on having seen nothing go by. Its thread
/// sleeps until something is due, and a tick wakes it early if the clock has stepped or the library has changed.
/// </summary>
/// <param name="isClockSynchronised">Such a clock is believed, even when it is earlier than the last time stored.</param>
/// <param name="isLibraryKnown">False during the first scan, when a playlist that is missing may still turn up.</param>
internal sealed class Scheduler(StateKeeper keeper, Func<bool> isClockSynchronised, Func<bool> isLibraryKnown, ILogger logger) : IDisposable
{
    // Under a minute, since a longer time between steps counts as a step of the clock.
    private static readonly TimeSpan LongestSleep = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan TickInterval = TimeSpan.FromSeconds(1);

    // A clock that is set back by less is simply waited for.
    private static readonly TimeSpan SmallStep = TimeSpan.FromSeconds(5);

    private readonly SlotRunner _slots = new(keeper);
    private readonly TimerRunner _timers = new(keeper, logger);
    private readonly ScheduleWarnings _warnings = new(logger);
    private readonly AutoResetEvent _wake = new(false);
    private Thread? _thread;
    private Agenda? _agenda;
    private bool _isWaitingForClock;
    private volatile Sleep? _sleep;
    private volatile string? _clockTrouble;
    private volatile bool _isStopping;

    /// <summary>A sentence for a zone's health, or null.</summary>
    public string? TroubleIn(int zone) => _clockTrouble ?? _warnings.TroubleIn(zone, keeper.State.Zones[zone]);

    /// <summary>The zones are as the schedule wants them when this returns.</summary>
    public void Start()
    {
        keeper.Record(0, transaction => transaction.Schedule.KeepTimeZone());
        Step();
        keeper.Changed += WakeIfConcerned;
        keeper.Ticked += WakeIfOversleeping;
        _thread = new Thread(Run) { Name = "scheduler", IsBackground = true };
        _thread.Start();
    }

    /// <summary>Does all that is due. One thread calls it.</summary>
    /// <returns>When something is next due.</returns>
    public DateTime Step()
    {
        var isFirstStep = _agenda is null;
        if (isFirstStep)
        {
            _timers.EndLeftovers();
        }

        var state = keeper.State;
        var now = keeper.Now;
        var agenda = AgendaOf(state);
        _isWaitingForClock = !IsClockUsable(now, agenda);
        if (_isWaitingForClock)
        {
            return DateTime.MaxValue;
        }

        var nextBoundary = _slots.Step(agenda, now, isLibraryKnown());
        var nextMoment = _timers.Step(agenda, now);
        _warnings.Check(agenda, keeper.State, now, isLibraryKnown());
        return nextBoundary < nextMoment ? nextBoundary : nextMoment;
    }

    public void Dispose()
    {
        _isStopping = true;
        _wake.Set();
        if (_thread is not null)
        {
            _thread.Join();
            keeper.Changed -= WakeIfConcerned;
            keeper.Ticked -= WakeIfOversleeping;
            _timers.Store();
        }
    }

    private static string Spell(DateTime instant, Agenda agenda) =>
        agenda.Schedule.LocalTimeOf(instant).ToString("yyyy-MM-dd HH:mm:ss", CultureInfo.InvariantCulture);

    private void Run()
    {
        while (!_isStopping)
        {
            var before = new Sleep(keeper.Now, keeper.State, isLibraryKnown());
            var due = Step();
            if (_agenda!.Schedule.IsEmpty)
            {
                _sleep = null;
                _wake.WaitOne();
                continue;
            }

            _sleep = before with { Due = due };
            var longest = _isWaitingForClock ? TickInterval : LongestSleep;
            _wake.WaitOne((int)Math.Ceiling(Math.Clamp((due - keeper.Now).TotalMilliseconds, 1, longest.TotalMilliseconds)));
        }
    }

    private void WakeIfOversleeping()
    {
        if (_sleep?.IsOver(keeper.Now, keeper.State, isLibraryKnown()) == true)
        {
            _wake.Set();
        }
    }

    private void WakeIfConcerned(JukeboxState state)
    {
        if (!ReferenceEquals(state.Schedule, _agenda?.Schedule))
        {
            _wake.Set();
        }
    }

    private Agenda AgendaOf(JukeboxState state)
    {
        if (_agenda is null || !ReferenceEquals(_agenda.Schedule, state.Schedule))
        {
            _agenda = new Agenda(state.Schedule, [.. state.Zones.Select(zone => zone.Names)]);
        }

        return _agenda;
    }

    // A board with no clock of its own boots in the past.
    private bool IsClockUsable(DateTime now, Agenda agenda)
    {
        if (agenda.Schedule.IsEmpty || _timers.Ledger.LastTime is not { } last || now >= last)
        {
            NoteClock(DescribeTimeLivedAgain(now, agenda));
            return true;
        }

        if (last - now <= SmallStep)
        {
            return false;
        }

        if (!isClockSynchronised())
        {
            NoteClock($"The clock is earlier than the last time stored, {Spell(last, agenda)}, so the schedule waits.");
            return false;
        }

        _timers.GoBackTo(now);
        NoteClock(DescribeTimeLivedAgain(now, agenda));
        return true;
    }

    private string? DescribeTimeLivedAgain(DateTime now, Agenda agenda) =>
        !agenda.Schedule.Timers.IsEmpty && _timers.Ledger.EndOfStretchOver(now + SmallStep) is { } end
            ? $"The clock has been set back. The timers until {Spell(end, agenda)} have had their turn, and do not sound again."
            : null;

    private void NoteClock(string? trouble)
    {
        if (trouble is not null && trouble != _clockTrouble)
        {
            logger.ScheduleWarning(trouble);
        }

        _clockTrouble = trouble;
    }

    /// <summary>What the last step went by.</summary>
    private sealed record Sleep(DateTime Since, JukeboxState State, bool IsLibraryKnown)
    {
        public DateTime Due { get; init; }

        public bool IsOver(DateTime now, JukeboxState state, bool isLibraryKnown)
        {
            // The clock may have stepped forwards, so the last moments before something is due are timed anew.
            var isTimeToLook = now < Since || Due - now < 2 * TickInterval;
            var hasMusicChanged = state.Catalogue != State.Catalogue || state.Playlists != State.Playlists || state.Stations != State.Stations;
            return isTimeToLook || hasMusicChanged || isLibraryKnown != IsLibraryKnown || !ReferenceEquals(state.Messages, State.Messages);
        }
    }
}
