namespace SnmpJukebox.Core.Library;

/// <summary>An album that is being put together from sections, with the rules for which of them belong to it.</summary>
internal sealed class AlbumDraft
{
    private static readonly TimeSpan MostDriftOfCopy = TimeSpan.FromSeconds(3);

    private readonly string _directory;
    private readonly List<Section> _sections;
    private readonly HashSet<AlbumFolder> _folders;
    private readonly Dictionary<(AlbumPlace, string), Song> _claims = [];
    private readonly HashSet<int> _discs;
    private readonly bool _isNumbered;

    // Each is empty or 0 unless the first section's songs agree on it.
    private readonly string _format;
    private readonly string _artist;
    private readonly int _year;
    private string _releaseId;

    public AlbumDraft(string directory, Song[] songs)
    {
        _directory = directory;
        Folder = AlbumFolder.Of(directory);
        _sections = [new Section(songs, Folder, Folder.IsBonus)];
        _folders = [Folder];
        _discs = [.. songs.Select(song => AlbumPlace.Of(song).Disc)];
        _isNumbered = songs.Any(song => song.Tags.Track > 0);
        _format = Common(songs.Select(AlbumSections.FormatOf)) ?? "";
        _artist = Common(songs.Select(song => song.Tags.Artist.Value)) ?? "";
        _year = Common(songs.Select(song => song.Tags.Year));
        _releaseId = Common(songs.Select(song => song.Tags.Shared.ReleaseId).Where(id => id != "")) ?? "";
        foreach (var song in songs)
        {
            _claims.TryAdd(AlbumPlace.ClaimOf(song), song);
        }
    }

    /// <summary>Of the first section.</summary>
    public AlbumFolder Folder { get; }

    /// <summary>Whether a section in the album's own folder, or just below it, is part of it.</summary>
    public bool TakesNeighbour(AlbumDraft section, string title)
    {
        var sharesHome = section.Folder.Home == Folder.Home;
        if (!sharesHome && !IsAbove(section))
        {
            return false;
        }

        if (Differ(_releaseId, section._releaseId))
        {
            // The discs of some sets are releases of their own.
            return sharesHome && section.Folder.Volume == 0 && !_discs.Overlaps(section._discs);
        }

        if (!ClashesWith(section))
        {
            return true;
        }

        var isNewFolder = sharesHome && !_folders.Contains(section.Folder);
        if (isNewFolder && section.Folder.IsBonus)
        {
            return !IsCopiedBy(section);
        }

        if (Differ(_format, section._format))
        {
            return false;
        }

        if (isNewFolder && section.Folder.Disc + section.Folder.Side > 0 && Folder.Disc + Folder.Side > 0)
        {
            return true;
        }

        if (YearDiffers(section) || IsCopiedBy(section))
        {
            return false;
        }

        if (sharesHome)
        {
            return isNewFolder || section._directory == _directory;
        }

        // Extra tracks in a subfolder, unless it is named as the album itself is.
        return !AlbumFolder.NameOf(section.Folder.Home).Contains(title, StringComparison.OrdinalIgnoreCase);
    }

    /// <summary>Whether songs from elsewhere are part of it, as those of a compilation that is filed by artist are.</summary>
    public bool TakesStray(AlbumDraft other) => !Differ(_releaseId, other._releaseId) && !ClashesWith(other) && !IsOtherRecord(other);

    /// <summary>Decides among several albums that would take this one.</summary>
    public (bool Release, bool Home, bool Format, bool Year) LikenessTo(AlbumDraft album) =>
        (_releaseId == album._releaseId, Folder.Home == album.Folder.Home, _format == album._format, _year == album._year);

    public void Add(AlbumDraft other)
    {
        var isBelow = IsAbove(other);
        _sections.AddRange(other._sections.Select(section => section with { IsExtra = section.IsExtra || isBelow }));
        _folders.UnionWith(other._folders);
        _discs.UnionWith(other._discs);
        _releaseId = _releaseId is "" ? other._releaseId : _releaseId;
        foreach (var (claim, song) in other._claims)
        {
            _claims.TryAdd(claim, song);
        }
    }

    /// <summary>By place where that tells. Otherwise section by section, with the extra ones last.</summary>
    public Song[] InOrder()
    {
        var songs = ByPlace(_sections);
        if (songs[0].Tags.Track > 0 && AlbumPlace.Rise(songs) && !_sections.Exists(section => section.IsExtra && section.Songs[0].Tags.Track <= 1))
        {
            return songs;
        }

        return [.. InOrder(_sections.FindAll(section => !section.IsExtra)), .. InOrder(_sections.FindAll(section => section.IsExtra))];
    }

    private static Song[] InOrder(List<Section> sections)
    {
        var songs = ByPlace(sections);
        if (!AlbumPlace.Repeat(songs))
        {
            return songs;
        }

        var inTurn = sections.OrderBy(section => (section.Folder.Volume, section.Folder.Disc, section.Folder.Side));
        return [.. inTurn.SelectMany(section => section.Songs).OrderBy(song => AlbumPlace.Of(song).Disc)];
    }

    private static Song[] ByPlace(List<Section> sections)
    {
        Song[] songs = [.. sections.SelectMany(section => section.Songs)];
        AlbumPlace.Sort(songs);
        return songs;
    }

    private static T? Common<T>(IEnumerable<T> values) => values.Distinct().Take(2).ToList() is [var only] ? only : default;

    private static bool Differ(string one, string other) => one != "" && other != "" && one != other;

    private bool YearDiffers(AlbumDraft other) => _year != 0 && other._year != 0 && _year != other._year;

    private bool IsAbove(AlbumDraft other) => other.Folder.Home != Folder.Home && AlbumFolder.Parent(other.Folder.Home) == Folder.Home;

    private bool ClashesWith(AlbumDraft other) => other._claims.Keys.Any(_claims.ContainsKey);

    private bool IsCopiedBy(AlbumDraft other)
    {
        var copies = other._claims.Count(claim => _claims.TryGetValue(claim.Key, out var song) && AreAlike(song, claim.Value));
        return 2 * copies > other._claims.Count;

        static bool AreAlike(Song one, Song other) =>
            one.Tags.Title.Value.Equals(other.Tags.Title.Value, StringComparison.OrdinalIgnoreCase)
            && (one.Duration - other.Duration).Duration() <= MostDriftOfCopy;
    }

    // For albums whose places do not clash, because they are incomplete or have no track numbers.
    private bool IsOtherRecord(AlbumDraft other)
    {
        if (_claims.Count < 2 || other._claims.Count < 2 || !_discs.Overlaps(other._discs))
        {
            return false;
        }

        var areCompilations = _artist == "" && other._artist == "";
        return (areCompilations && !_isNumbered && !other._isNumbered) || (_artist == other._artist && YearDiffers(other));
    }

    private sealed record Section(Song[] Songs, AlbumFolder Folder, bool IsExtra);
}
