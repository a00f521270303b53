using AnyAscii;
using SnmpJukebox.Core.Library.Text;

namespace SnmpJukebox.Core.Library.Searching;

/// <summary>Narrows a search down before each song is looked at.</summary>
internal interface ISearchIndex
{
    /// <summary>The songs that may hold all of these folded words, in order of id. Null if the words are too short to tell.</summary>
    IEnumerable<uint>? Candidates(IEnumerable<string> words);
}

internal sealed class SongSearch(ISearchIndex index)
{
    public const int MostResults = 1000;

    // Of more matches than this, the first are ranked.
    private const int MostRanked = 3000;

    // In the order of their rank.
    private enum Field
    {
        Title,
        Artist,
        ArtistMembers,
        Album,
        AlbumArtist,
        Composer,
        Genre,
        Path,
    }

    /// <summary>The best first: a field that is the text, then one that contains it, by title, artist and album.</summary>
    public IReadOnlyList<Song> Find(SearchQuery query, Catalogue catalogue)
    {
        var fields = FieldsOf(query.Field);
        var (phrase, words) = (new Term(string.Join(' ', query.Words)), Array.ConvertAll(query.Words, word => new Term(word)));
        var candidates = index.Candidates(query.Words.Select(SearchQuery.Fold))?.Select(catalogue.Find).OfType<Song>() ?? catalogue.Songs.Select(row => row.Song);
        return words.Length == 0 ? [] : [.. candidates.Where(IsMatch).Take(MostRanked).OrderBy(Rank).Take(MostResults)];

        bool IsMatch(Song song)
        {
            foreach (var word in query.IsExact ? [] : words)
            {
                if (word.FirstField(song, fields, isWhole: false) < 0)
                {
                    return false;
                }
            }

            return !query.IsExact || phrase.FirstField(song, fields, isWhole: true) >= 0;
        }

        int Rank(Song song) => phrase.FirstField(song, fields, isWhole: true) is >= 0 and var whole ? whole
            : phrase.FirstField(song, fields, isWhole: false) is >= 0 and var part ? fields.Length + part
            : int.MaxValue;
    }

    private static Field[] FieldsOf(SearchField field) => field switch
    {
        SearchField.Any => Enum.GetValues<Field>(),
        SearchField.Title => [Field.Title],
        SearchField.Artist => [Field.Artist, Field.ArtistMembers, Field.AlbumArtist],
        SearchField.Album => [Field.Album],
        SearchField.Genre => [Field.Genre],
        _ => [Field.Path],
    };

    private sealed class Term(string text)
    {
        // Many Chinese characters share one spelling in ASCII, so those are matched as they are. So is what has no spelling.
        private readonly string? _ascii = text.Any(character => character >= '\u2E80') || SearchQuery.Fold(text) is "" ? null : SearchQuery.Fold(text);

        private string Wanted => _ascii ?? text;

        /// <summary>The place of the first of the fields that has it, or -1.</summary>
        public int FirstField(Song song, Field[] fields, bool isWhole)
        {
            for (var place = 0; place < fields.Length; place++)
            {
                var value = ValueOf(song, fields[place]);
                if (value.Contains(Wanted, StringComparison.OrdinalIgnoreCase) && (!isWhole || IsWholeOf(value, fields[place])))
                {
                    return place;
                }
            }

            return -1;
        }

        private bool IsWholeOf(string value, Field field)
        {
            var isList = field is not (Field.Title or Field.Album or Field.Path);
            return value.Length == Wanted.Length || (isList && NameList.Split(value).Contains(Wanted, StringComparer.OrdinalIgnoreCase));
        }

        private string ValueOf(Song song, Field field) => field switch
        {
            Field.Title => Spelling(song.Tags.Title),
            Field.Artist => Spelling(song.Tags.Artist),
            Field.ArtistMembers => Spelling(song.Tags.Shared.ArtistMembers),
            Field.Album => Spelling(song.Tags.Album),
            Field.AlbumArtist => Spelling(song.Tags.AlbumArtist),
            Field.Composer => Spelling(song.Tags.Composer),
            Field.Genre => Spelling(song.Tags.Genre),
            _ => Spelling(ComposedText.Of(song.File.Path)),
        };

        private string Spelling(TagText tag) => _ascii is null ? tag.Value : tag.Ascii;

        private string Spelling(string value) => _ascii is null ? value : value.Transliterate();
    }
}
