using System.Collections.Immutable;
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
    private int _searchesRun;

    internal SearchCommands(Draft draft, SongSearch search)
    {
        _draft = draft;
        _search = search;
    }

    private ImmutableList<SavedSearch> Searches
    {
        get => _draft.State.Searches;
        set => _draft.State = _draft.State with { Searches = value };
    }

    public SavedSearch? Find(uint id) => Searches.WithId(id, search => search.Id);

    /// <summary>Makes the search, or runs it again. When too many are kept, the oldest goes.</summary>
    public Refusal Run(uint id, SearchQuery query) => _draft.Run(Operation.Search, () =>
    {
        if (query.Words.Length == 0)
        {
            return Refusal.NotNow;
        }

        _searchesRun++;
        if (_searchesRun > MostAtOnce)
        {
            return Refusal.Full;
        }

        var removal = Remove(id);
        if (removal != Refusal.None)
        {
            return removal;
        }

        if (Searches.Count >= MostKept)
        {
            Searches = Searches.Remove(Searches.MinBy(search => search.Expiry)!);
        }

        var results = _search.Find(query, _draft.State.Catalogue);
        Searches = Searches.Put(new SavedSearch(id, query, _draft.Actor.Name, _draft.Now + Lifetime, results), search => search.Id);
        return Refusal.None;
    });

    /// <summary>It is no error if it is gone already.</summary>
    public Refusal Remove(uint id)
    {
        if (Find(id) is not { } search)
        {
            return Refusal.None;
        }

        return _draft.Run(Operation.RemoveSearch, owner: search.Owner, command: () =>
        {
            Searches = Searches.RemoveAll(each => each.Id == id);
            return Refusal.None;
        });
    }

    internal void Expire() => _draft.KeepBooks(() => Searches = Searches.RemoveAll(search => search.Expiry <= _draft.Now));
}
