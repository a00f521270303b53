using SnmpJukebox.Core.Library;
using SnmpJukebox.Core.Library.Searching;
using SnmpJukebox.Core.Playback;

namespace SnmpJukebox.Core.Commands;

/// <summary>Searches that are kept for a while, for a manager to walk their results.</summary>
public sealed class SearchCommands
{
    private const int MostKept = 64;

    // Each takes milliseconds, during which nobody else can write.
    private const int MostAtOnce = 8;
    private static readonly TimeSpan Lifetime = TimeSpan.FromMinutes(5);

    private readonly Draft _draft;
    private readonly SongSearch _search;
    private int _run;

    internal SearchCommands(Draft draft, SongSearch search) => (_draft, _search) = (draft, search);

    public SavedSearch? Find(uint id) => _draft.State.Searches.WithId(id, search => search.Id);

    /// <summary>Makes the search, or runs it again. When too many are kept, the oldest goes.</summary>
    public Refusal Run(uint id, SearchQuery query)
    {
        var refusal = query.Words.Length == 0 ? Refusal.NotNow : ++_run > MostAtOnce ? Refusal.Full : Remove(id);
        if (refusal == Refusal.None)
        {
            var others = _draft.State.Searches;
            others = others.Count < MostKept ? others : others.Remove(others.MinBy(search => search.Expiry)!);
            var saved = new SavedSearch(id, query, _draft.Actor.Name, _draft.Now + Lifetime, _search.Find(query, _draft.State.Catalogue));
            _draft.State = _draft.State with { Searches = others.Insert(~others.PlaceOf(id, search => search.Id), saved) };
        }

        return refusal;
    }

    public Refusal Remove(uint id)
    {
        if (!_draft.Actor.MayControl && Find(id) is { } search && search.Owner != _draft.Actor.Name)
        {
            return Refusal.NotAllowed;
        }

        _draft.State = _draft.State with { Searches = _draft.State.Searches.RemoveAll(each => each.Id == id) };
        return Refusal.None;
    }

    internal void Expire() => _draft.State = _draft.State with { Searches = _draft.State.Searches.RemoveAll(search => search.Expiry <= _draft.Now) };
}
