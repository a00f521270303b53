using SnmpJukebox.Audio.Clips;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Announcing;
using SnmpJukebox.Core.Commands;

namespace SnmpJukebox.Core;

/// <summary>Keeps the state's list of messages in step with their files, on a thread of its own, and takes uploads.</summary>
internal sealed class MessageLibrary : IDisposable
{
    // A share sends no events, and a folder that is not there cannot be watched.
    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(10);
    private static readonly TimeSpan SettlingTime = TimeSpan.FromMilliseconds(50);

    // A share that hangs must hold up neither the start nor the stop.
    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(2);

    private readonly StateKeeper _keeper;
    private readonly string? _folder;
    private readonly MessageUploads _uploads;
    private readonly MessageFiles _files;
    private readonly Lock _listing = new();
    private readonly TaskCompletionSource _firstList = new();
    private readonly AutoResetEvent _changed = new(false);
    private readonly Thread _thread;
    private FileSystemWatcher? _watcher;
    private volatile bool _isStopping;

    public MessageLibrary(StateKeeper keeper, AnnouncingOptions options, MessageUploads uploads)
    {
        _keeper = keeper;
        _folder = options.Folder;
        _uploads = uploads;
        _files = new MessageFiles(options, uploads);
        _thread = new Thread(Run) { Name = "messages", IsBackground = true };
        _thread.Start();
        _firstList.Task.Wait(LongestWait);
    }

    /// <summary>Stores a message, in place of any upload of that name. It is listed when this returns.</summary>
    /// <param name="content">The caller keeps it within <see cref="MessageUploads.MostBytes"/>.</param>
    /// <exception cref="IOException">It could not be stored.</exception>
    public async Task<Verdict> UploadAsync(Actor actor, string name, Stream content, CancellationToken cancellation)
    {
        var verdict = Change(actor, edit => edit.Announcements.MayUpload(name));
        if (verdict.Refusal != Refusal.None)
        {
            return verdict;
        }

        var partial = _uploads.NewPartialPath();
        try
        {
            await ReceiveAsync(content, partial, cancellation).ConfigureAwait(false);
            if (FindFlaw(partial) is { } flaw)
            {
                return new Verdict(Refusal.NotNow, $"That file cannot be a message: {flaw}.");
            }

            return Change(actor, edit => edit.Announcements.Upload(name), () => _uploads.Keep(partial, name));
        }
        finally
        {
            File.Delete(partial);
        }
    }

    /// <exception cref="IOException">Its file could not be deleted.</exception>
    public Verdict Delete(Actor actor, string name) => Change(actor, edit => edit.Announcements.DeleteUpload(name), () => _uploads.Delete(name));

    public void Dispose()
    {
        _isStopping = true;
        _changed.Set();
        if (_thread.Join(LongestWait))
        {
            _watcher?.Dispose();
        }
    }

    private static async Task ReceiveAsync(Stream content, string path, CancellationToken cancellation)
    {
        await using var file = File.Create(path);
        await content.CopyToAsync(file, cancellation).ConfigureAwait(false);
        file.Flush(flushToDisk: true);
    }

    // It is decoded whole, just as it will be when it is needed.
    private static string? FindFlaw(string path)
    {
        try
        {
            new ClipSamples().AddFile(path);
            return null;
        }
        catch (Exception exception)
        {
            return BadAudioException.ReasonFor(exception);
        }
    }

    private Verdict Change(Actor actor, Func<Transaction, Refusal> command, Action? changeFiles = null)
    {
        using (var transaction = _keeper.Begin(_keeper.State.FirstZoneOf(actor.Zones), actor))
        {
            var refusal = command(transaction);
            if (refusal != Refusal.None || changeFiles is null)
            {
                return new Verdict(refusal, transaction.Explanation);
            }

            changeFiles();
            transaction.Publish();
        }

        List(opensFiles: true);
        return new Verdict(Refusal.None, null);
    }

    private void Run()
    {
        DeletePartials();
        while (!_isStopping)
        {
            Watch();
            List(opensFiles: false);
            _firstList.TrySetResult();
            List(opensFiles: true);
            if (_changed.WaitOne(_folder is null ? Timeout.InfiniteTimeSpan : PollInterval) && !_isStopping)
            {
                Thread.Sleep(SettlingTime);
            }
        }
    }

    private void DeletePartials()
    {
        try
        {
            _uploads.DeletePartials();
        }
        catch (Exception exception) when (exception is IOException or UnauthorizedAccessException)
        {
            // They only take room, and the next start tries again.
        }
    }

    private void List(bool opensFiles)
    {
        lock (_listing)
        {
            var list = _files.List(opensFiles);
            var before = _keeper.State.Messages;
            var hasChanged = list.Trouble != before.Trouble || !list.All.SequenceEqual(before.All);
            if (hasChanged && !_isStopping)
            {
                _keeper.Record(0, transaction => transaction.Announcements.SetMessages(list));
            }
        }
    }

    private void Watch()
    {
        if (_folder is null || !Directory.Exists(_folder))
        {
            _watcher?.Dispose();
            _watcher = null;
            return;
        }

        try
        {
            _watcher ??= NewWatcher(_folder);
        }
        catch (Exception exception) when (exception is IOException or ArgumentException or UnauthorizedAccessException)
        {
            // The polling finds the changes.
        }
    }

    private FileSystemWatcher NewWatcher(string folder)
    {
        var watcher = new FileSystemWatcher(folder);
        watcher.Created += Wake;
        watcher.Changed += Wake;
        watcher.Deleted += Wake;
        watcher.Renamed += Wake;
        watcher.EnableRaisingEvents = true;
        return watcher;

        void Wake(object sender, FileSystemEventArgs change) => _changed.Set();
    }
}
