namespace SnmpJukebox.Audio.Playing;

/// <summary>Keeps the first cues of a programme open and decoding.</summary>
internal sealed class OpenCues
{
    private const int MostOpen = 6;

    // The programme goes on naming a cue until its end has been reported and stored.
    private readonly HashSet<long> _endedIds = [];
    private List<Voice> _voices = [];
    private IReadOnlyList<Cue> _cues = [];
    private bool _hasUnopened;

    public IReadOnlyList<Voice> Voices => _voices;

    public void Follow(IReadOnlyList<Cue> cues)
    {
        if (!ReferenceEquals(cues, _cues))
        {
            _cues = cues;
            _endedIds.IntersectWith(cues.Select(cue => cue.Id));
            Open(_voices.FirstOrDefault());
        }
        else if (_hasUnopened && WantsAnother())
        {
            Open(_voices[0]);
        }
    }

    /// <summary>The one that would be first if these were followed.</summary>
    public Cue? FirstDueOf(IReadOnlyList<Cue> cues) => cues.FirstOrDefault(cue => !_endedIds.Contains(cue.Id));

    /// <summary>Takes the first voice out. It is the caller's to abandon.</summary>
    public Voice Advance()
    {
        var first = _voices[0];
        _voices.RemoveAt(0);
        _endedIds.Add(first.Cue.Id);
        Open(first);
        return first;
    }

    // The next cue is always open. One after it is opened only behind a short one, since each may take a process.
    private bool WantsAnother() => _voices.Count < 2 || (_voices.Count < MostOpen && (_voices[^1].IsDecoded || _voices[^1].Cue.IsAnnouncement));

    private void Open(Voice? formerFirst)
    {
        (var before, _voices) = (_voices, []);
        List<Cue> due = [.. _cues.Where(cue => !_endedIds.Contains(cue.Id))];
        foreach (var cue in due.TakeWhile(_ => WantsAnother()))
        {
            _voices.Add(before.Find(voice => Serves(voice, cue)) ?? new Voice(cue));
            _voices[^1].Cue = cue;
        }

        _hasUnopened = _voices.Count < due.Count;
        foreach (var dropped in before.Except(_voices))
        {
            dropped.Abandon();
        }

        bool Serves(Voice voice, Cue cue)
        {
            if (voice.Cue.Id != cue.Id)
            {
                return false;
            }

            // A cue that failed while it waited gets another try in its turn: its share may be back by then.
            var deservesAnotherTry = _voices.Count == 0 && voice != formerFirst && voice.HasEnded;
            var isSameAudio = (voice.Cue.Path, voice.Cue.Excerpt, voice.Cue.Obstacle) == (cue.Path, cue.Excerpt, cue.Obstacle);
            return voice.HasStarted || (isSameAudio && !deservesAnotherTry);
        }
    }
}
