namespace SnmpJukebox.Audio.Playing;

/// <summary>Gives the announcements of a programme their turns, and reports exactly one end for each. For the audio thread alone.</summary>
internal sealed class AnnouncementLane(int sampleRate) : IDisposable
{
    private readonly Dictionary<long, Contender> _contenders = [];
    private IReadOnlyList<AnnouncementCue> _cues = [];
    private Contender? _first;
    private long _lastTicket;
    private volatile Progress? _progress;

    // Kept until the next begins, so that a repeat finds its clip still made.
    private AnnouncementPass? _spent;

    /// <summary>What sounds, or is being made ready to.</summary>
    public AnnouncementPass? Pass { get; private set; }

    /// <summary>The one that sounds or comes next.</summary>
    public AnnouncementCue? First => _first?.Cue;

    public bool IsAnyWaitingForSongEnd => _first is not null && _contenders.Values.Any(contender => contender.WaitsForSongEnd);

    public Queue<AnnouncementReport> Reports { get; } = new();

    /// <summary>For how long the latest to sound has sounded in all. Any thread may read it.</summary>
    public Progress? Progress => _progress;

    public void Follow(IReadOnlyList<AnnouncementCue> cues)
    {
        if (ReferenceEquals(cues, _cues))
        {
            return;
        }

        _cues = cues;
        var wanted = cues.Select(cue => cue.Id).ToHashSet();
        _contenders.Keys.Where(id => !wanted.Contains(id)).ToList().ForEach(id => _contenders.Remove(id));
        foreach (var cue in cues)
        {
            if (!_contenders.TryAdd(cue.Id, new Contender(cue) { Ticket = ++_lastTicket }))
            {
                _contenders[cue.Id].Cue = cue;
            }
        }

        ChooseFirst();
    }

    /// <summary>Cuts what must make way, and begins what is due.</summary>
    /// <param name="isSongOver">Those that wait for a song's end may begin.</param>
    public void Advance(bool isSongOver)
    {
        // One song's end serves all that wait, and those that come while it is in use.
        if (isSongOver || Pass is { Cue.WaitsForSongEnd: true })
        {
            foreach (var contender in _contenders.Values)
            {
                contender.HasHadSongEnd = true;
            }
        }

        if (Pass is not null && Pass.Cue.Id == _first?.Cue.Id)
        {
            Pass.Cue = _first.Cue;
            return;
        }

        if (Pass is not null)
        {
            Pass.Cut();
            return;
        }

        if (_first is { WaitsForSongEnd: false } due)
        {
            var clip = due.Failure is null ? due.Cue.Sound : due.Cue.Fallback!;
            Pass = new AnnouncementPass(due.Cue, clip, sampleRate);
            due.SoundedBeforePass = due.Sounded;
        }

        _spent?.Dispose();
        _spent = null;
    }

    /// <summary>What has been read from the pass has gone out.</summary>
    public void NoteSent()
    {
        if (Pass is not { } pass)
        {
            return;
        }

        var contender = _contenders.GetValueOrDefault(pass.Cue.Id);
        if (contender is { HasEnded: false } && pass.HasStarted)
        {
            contender.Sounded = contender.SoundedBeforePass + TimeSpan.FromSeconds((double)pass.Frames / sampleRate);
            _progress = new Progress(pass.Cue.Id, contender.Sounded);
        }

        if (contender is { HasEnded: false, IsSounding: false } && pass is { HasStarted: true, IsCut: false })
        {
            contender.IsSounding = true;
            Reports.Enqueue(new(pass.Cue.Id, AnnouncementEvent.Started) { Sounded = contender.Sounded });
        }

        if (!pass.HasEnded)
        {
            return;
        }

        _spent = pass;
        Pass = null;
        if (contender is { HasEnded: false })
        {
            Conclude(contender, pass);
        }
    }

    /// <summary>The output has not taken the announcement that was first, or cannot.</summary>
    public void NoteOutputFailed(string reason)
    {
        // An alarm that is to sound until it is cancelled must not be ended by a moment's fault.
        if (_first is { IsSounding: true, Cue.OutlastsOutputFaults: true })
        {
            return;
        }

        Pass?.Dispose();
        Pass = null;
        if (_first is not null)
        {
            End(_first, AnnouncementEvent.OutputFailed, reason);
            ChooseFirst();
            ReportWhoWaitsAgain();
        }
    }

    public void Dispose()
    {
        Pass?.Dispose();
        _spent?.Dispose();
    }

    private void Conclude(Contender contender, AnnouncementPass pass)
    {
        if (!pass.IsCut)
        {
            CountPass(contender, pass.Failure);
        }

        ChooseFirst();
        ReportWhoWaitsAgain();
    }

    private void ReportWhoWaitsAgain()
    {
        foreach (var contender in _contenders.Values.Where(each => each is { HasEnded: false, IsSounding: true } && each != _first))
        {
            contender.IsSounding = false;
            Reports.Enqueue(new(contender.Cue.Id, AnnouncementEvent.Waits) { Sounded = contender.Sounded });
        }
    }

    private void CountPass(Contender contender, string? failure)
    {
        if (failure is not null)
        {
            FallBackOrFail(contender, failure);
            return;
        }

        contender.TimesSounded++;
        contender.Ticket = ++_lastTicket;
        if (contender.TimesSounded >= contender.Cue.Times)
        {
            End(contender, contender.Failure is null ? AnnouncementEvent.Heard : AnnouncementEvent.Failed, contender.Failure);
        }
    }

    private void FallBackOrFail(Contender contender, string failure)
    {
        if (contender.Cue.Fallback is null || contender.Failure is not null)
        {
            End(contender, AnnouncementEvent.Failed, contender.Failure ?? failure);
            return;
        }

        contender.Failure = failure;
        Reports.Enqueue(new(contender.Cue.Id, AnnouncementEvent.FellBack, failure));
    }

    private void ChooseFirst()
    {
        var inOrder = _contenders.Values
            .Where(contender => !contender.HasEnded)
            .OrderByDescending(contender => contender.Cue.Rank)
            .ThenBy(contender => contender.Ticket);
        _first = null;
        foreach (var contender in inOrder)
        {
            if (contender.Cue.Tone.Volume > 0)
            {
                _first = contender;
                return;
            }

            End(contender, AnnouncementEvent.Muted);
        }
    }

    private void End(Contender contender, AnnouncementEvent end, string? reason = null)
    {
        contender.HasEnded = true;
        Reports.Enqueue(new(contender.Cue.Id, end, reason) { Sounded = contender.Sounded });
    }

    private sealed class Contender(AnnouncementCue cue)
    {
        public AnnouncementCue Cue { get; set; } = cue;

        /// <summary>Its place among its equals. It draws a new one after each pass.</summary>
        public long Ticket { get; set; }

        public int TimesSounded { get; set; }

        public TimeSpan Sounded { get; set; }

        public TimeSpan SoundedBeforePass { get; set; }

        public bool HasHadSongEnd { get; set; }

        public bool WaitsForSongEnd => Cue.WaitsForSongEnd && !HasHadSongEnd && !HasEnded;

        /// <summary>As last reported.</summary>
        public bool IsSounding { get; set; }

        /// <summary>Why its fallback sounds.</summary>
        public string? Failure { get; set; }

        /// <summary>The programme goes on naming it until its end has been stored.</summary>
        public bool HasEnded { get; set; }
    }
}
