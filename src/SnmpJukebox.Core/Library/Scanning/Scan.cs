using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library.Playlists;

namespace SnmpJukebox.Core.Library.Scanning;

/// <summary>How far a scan has got with the files that it has to open.</summary>
public readonly record struct ScanProgress(int Done, int Total);

/// <summary>
/// One pass over the music folders. It opens only files that changed, and saves in batches, so that
/// the next pass goes on where an interrupted one stopped.
/// </summary>
internal sealed class Scan(
    KnownFiles known, IReadOnlyList<string> folders, SongReader reader, TimeProvider time, Action<ScanProgress> report, CancellationToken stopping)
{
    private const int BatchSize = 500;

    private readonly List<Song> _batch = [];
    private readonly List<SkippedFile> _skipped = [];
    private readonly HashSet<Fingerprint> _lookedFor = [];
    private readonly uint _lastIdBefore = known.LastId;
    private readonly DateTime _now = time.GetUtcNow().UtcDateTime;
    private uint _lastId = known.LastId;
    private UnclaimedSongs _unclaimed = new([]);
    private int _listed;
    private int _skippedSaved;
    private ScanProgress _progress;

    /// <returns>Everything that was not listed.</returns>
    public IReadOnlyList<SkippedFile> Run(FolderWalk walk)
    {
        // A song in a folder that is no longer served may have moved into one that is.
        List<Song> candidates = [.. known.Songs.Where(song => song.Part is null).Where(song => !song.IsPresent || walk.Scope.Contains(song.File) || !folders.Contains(song.File.Folder))];
        (_unclaimed, _listed) = (new UnclaimedSongs(candidates), known.Songs.Count - candidates.Count);
        var formers = ByPlace(candidates);
        var toOpen = walk.Files
            .Where(found => MayBeSong(found.File.ExactPath))
            .Where(found => walk.Scope.Written.Contains(found.File) || !IsUnchanged(found, formers.GetValueOrDefault(found.File)))
            .ToLookup(found => formers.ContainsKey(found.File));
        _skippedSaved = _skipped.Count;
        _progress = new ScanProgress(0, toOpen.Sum(group => group.Count()));

        // Known places go first, so that a copy cannot take the id of a song that is still there.
        List<Song> withOtherAudio = [];
        ReadEach(toOpen[true], song =>
        {
            if (formers[song.File] is var former && former.Fingerprint == song.Fingerprint && _unclaimed.Claim(former))
            {
                List(song, former);
            }
            else
            {
                withOtherAudio.Add(song);
            }
        });
        KeepUnreadSongs(formers);
        ReadEach(toOpen[false], song => List(song, _unclaimed.ClaimByAudio(song)), prepare: NoteUnseenMoves);

        // All moves are settled before a place counts, since two files may have swapped names.
        foreach (var (song, moved) in withOtherAudio.ConvertAll(song => (song, _unclaimed.ClaimByAudio(song))))
        {
            List(song, moved ?? _unclaimed.ClaimByPlace(formers[song.File], song));
        }

        _batch.AddRange(_unclaimed.Remaining.Where(song => song.IsPresent).Select(song => song with { IsPresent = false }));
        var playlists = ReadPlaylists(walk);
        var remaining = _skipped.Where(skipped => skipped.Stamp is not null).Select(skipped => skipped.File).Concat(playlists);
        known.Save(new LibraryChange { Forgotten = [.. known.Skipped.Keys.Concat(known.Playlists.Keys).Where(walk.Scope.Contains).Except(remaining)] });
        SaveBatch();
        var unusedSheets = new ImageScan(known, reader.LegacyText, _now).Run(walk);
        return [.. walk.Skipped, .. _skipped, .. unusedSheets];
    }

    // Returns those that are there.
    private List<MusicFile> ReadPlaylists(FolderWalk walk)
    {
        List<PlaylistFile> playlists = [];
        foreach (var found in walk.Files.Where(found => PlaylistFormats.IsNamed(found.File.ExactPath)))
        {
            var stored = known.Playlists.GetValueOrDefault(found.File);
            try
            {
                playlists.Add(stored?.Stamp == found.Stamp && !walk.Scope.Written.Contains(found.File) ? stored : reader.ReadPlaylist(found));
            }
            catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
            {
                var skipped = SkippedFile.For(found.File, exception);
                _skipped.Add(skipped);
                if (skipped.MayPass && stored is not null)
                {
                    playlists.Add(stored);
                }
            }
        }

        known.Save(new LibraryChange { Playlists = playlists.FindAll(playlist => playlist != known.Playlists.GetValueOrDefault(playlist.File)) });
        return playlists.ConvertAll(playlist => playlist.File);
    }

    // A path may have held several songs over the years. The one that is there now counts, or else the latest.
    private static Dictionary<MusicFile, Song> ByPlace(List<Song> songs)
    {
        Dictionary<MusicFile, Song> places = new(songs.Count);
        foreach (var song in songs.Where(song => song.IsPresent || places.GetValueOrDefault(song.File)?.IsPresent != true))
        {
            places[song.File] = song;
        }

        return places;
    }

    private static bool MayBeSong(string path) => !PlaylistFormats.IsNamed(path) && !SheetFile.IsNamed(path);

    private static bool IsGone(MusicFile file)
    {
        try
        {
            return RawPath.StatusOf(file.FullPath) is null or { IsFolder: true };
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    // Each keeps its old stamp, so the next scan opens it again.
    private void KeepUnreadSongs(Dictionary<MusicFile, Song> formers)
    {
        foreach (var unread in _skipped.Where(skipped => skipped.MayPass))
        {
            if (formers.GetValueOrDefault(unread.File) is { IsPresent: true } former && _unclaimed.Claim(former))
            {
                _listed++;
            }
        }
    }

    private bool IsUnchanged(FoundFile found, Song? former)
    {
        if (former?.Stamp == found.Stamp && _unclaimed.Claim(former))
        {
            _listed++;
            if (!former.IsPresent)
            {
                _batch.Add(former with { IsPresent = true });
            }

            return true;
        }

        if (known.Skipped.GetValueOrDefault(found.File) is { } skipped && skipped.Stamp == found.Stamp)
        {
            _skipped.Add(skipped);
            return true;
        }

        return false;
    }

    private void ReadEach(IEnumerable<FoundFile> files, Action<Song> take, Action<Reading[]>? prepare = null)
    {
        foreach (var readings in reader.ReadInBatches(files.Chunk(BatchSize), stopping))
        {
            prepare?.Invoke(readings);
            foreach (var (song, skipped) in readings)
            {
                if (song is not null)
                {
                    take(song);
                }
                else if (skipped is not null)
                {
                    _skipped.Add(skipped);
                }
            }

            _progress = _progress with { Done = _progress.Done + readings.Length };
            SaveBatch();
        }
    }

    // A file that moves during a walk may be seen in both places, or in its new one before the old one is reported.
    private void NoteUnseenMoves(Reading[] readings)
    {
        HashSet<Fingerprint> audio = _lastIdBefore == 0 ? [] : [.. readings.Select(reading => reading.Song?.Fingerprint).OfType<Fingerprint>().Where(_lookedFor.Add)];
        foreach (var song in known.Songs.TakeWhile(song => song.Id <= _lastIdBefore))
        {
            if (audio.Contains(song.Fingerprint) && song.IsPresent && !_unclaimed.Contains(song) && IsGone(song.File))
            {
                _unclaimed.Add(song);
                _listed--;
            }
        }
    }

    private void List(Song song, Song? former)
    {
        if (former is null && _listed >= Catalogue.MostSongs)
        {
            _skipped.Add(new SkippedFile(song.File, $"the library is full at {Catalogue.MostSongs:N0} songs"));
            return;
        }

        _listed++;
        var listed = song with { Id = former?.Id ?? ++_lastId, Added = former?.Added ?? _now };
        if (listed != former)
        {
            _batch.Add(listed);
        }
    }

    // In pieces, since a SET waits for the database meanwhile.
    private void SaveBatch()
    {
        foreach (var piece in _batch.Chunk(BatchSize))
        {
            known.Save(new LibraryChange { Songs = piece });
        }

        known.Save(new LibraryChange { Skipped = [.. _skipped.Skip(_skippedSaved).Where(skipped => skipped.Stamp is not null)] });
        _skippedSaved = _skipped.Count;
        _batch.Clear();
        report(_progress);
    }
}
