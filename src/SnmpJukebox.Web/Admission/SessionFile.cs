using System.Globalization;
using Microsoft.Extensions.Logging;

namespace SnmpJukebox.Web.Admission;

/// <summary>A login. It holds digests alone, so whoever reads it can neither use it nor guess at a password.</summary>
/// <param name="AccountDigest">Of the account's name and password hash.</param>
/// <param name="Expiry">In Unix seconds.</param>
internal sealed record StoredSession(string TokenDigest, string AccountDigest, long Expiry);

/// <summary>The logins in the state folder, one to a line. No fault of the file or the disk is thrown.</summary>
/// <param name="path">Null keeps nothing.</param>
internal sealed partial class SessionFile(string? path, ILogger logger)
{
    private const int MostBytes = 1 << 20;

    /// <summary>A damaged line is left out.</summary>
    public List<StoredSession> Read()
    {
        try
        {
            if (path is null || new FileInfo(path) is not { Exists: true, Length: > 0 and <= MostBytes })
            {
                return [];
            }

            return [.. File.ReadLines(path).Select(Parse).OfType<StoredSession>()];
        }
        catch (Exception exception) when (IsDiskFault(exception))
        {
            LogNotRead(logger, exception.Message);
            return [];
        }
    }

    /// <summary>On failure the file stays as it was.</summary>
    public bool TryWrite(IEnumerable<StoredSession> sessions)
    {
        if (path is null)
        {
            return true;
        }

        try
        {
            var partial = path + ".partial";
            WritePrivately(partial, sessions);
            File.Move(partial, path, overwrite: true);
            return true;
        }
        catch (Exception exception) when (IsDiskFault(exception))
        {
            LogNotWritten(logger, exception.Message);
            return false;
        }
    }

    public void Delete()
    {
        try
        {
            if (File.Exists(path))
            {
                File.Delete(path);
            }
        }
        catch (Exception exception) when (IsDiskFault(exception))
        {
            LogNotDeleted(logger, exception.Message);
        }
    }

    private static bool IsDiskFault(Exception exception) => exception is IOException or UnauthorizedAccessException;

    private static StoredSession? Parse(string line) =>
        line.Split(' ') is [var token, var account, var time] && long.TryParse(time, CultureInfo.InvariantCulture, out var expiry)
            ? new StoredSession(token, account, expiry)
            : null;

    private static void WritePrivately(string partial, IEnumerable<StoredSession> sessions)
    {
        var options = new FileStreamOptions { Mode = FileMode.Create, Access = FileAccess.Write };
        if (!OperatingSystem.IsWindows())
        {
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        }

        using var file = new FileStream(partial, options);
        using var writer = new StreamWriter(file);
        foreach (var session in sessions)
        {
            writer.WriteLine($"{session.TokenDigest} {session.AccountDigest} {session.Expiry}");
        }

        writer.Flush();
        file.Flush(flushToDisk: true);
    }

    [LoggerMessage(LogLevel.Warning, "The web page's logins cannot be read, so everyone must log in again: {Cause}")]
    private static partial void LogNotRead(ILogger logger, string cause);

    [LoggerMessage(LogLevel.Warning, "The web page's logins cannot be stored, so a restart may end them: {Cause}")]
    private static partial void LogNotWritten(ILogger logger, string cause);

    [LoggerMessage(LogLevel.Warning, "A login that has ended is still stored, so a restart may bring it back: {Cause}")]
    private static partial void LogNotDeleted(ILogger logger, string cause);
}
