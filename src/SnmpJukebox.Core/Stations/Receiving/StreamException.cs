using System.Net.Sockets;
using System.Security.Authentication;
using SnmpJukebox.Audio.Files;
using SnmpJukebox.Core.Library.Tags;

namespace SnmpJukebox.Core.Stations.Receiving;

/// <summary>A stream cannot be had. The message is a clause with no secret and none of the server's words in it.</summary>
internal sealed class StreamException(string reason) : IOException(reason)
{
    /// <summary>The messages of the HTTP client are never passed on, since they quote what the server sent.</summary>
    public static string ReasonFor(Exception exception) => exception switch
    {
        StreamException => exception.Message,
        BadAudioException or DecoderLostException or DllNotFoundException => TagValues.Clean(BadAudioException.ReasonFor(exception)),
        HttpRequestException { InnerException: StreamException inner } => inner.Message,
        HttpRequestException { InnerException: SocketException inner } => ReasonFor(inner.SocketErrorCode),
        HttpRequestException { InnerException: AuthenticationException inner } when IsAboutCertificate(inner) =>
            "the server's certificate is not trusted, has expired or is for another name",
        HttpRequestException failure => ReasonFor(failure.HttpRequestError),
        IOException or SocketException or ObjectDisposedException => "the connection was lost",
        _ => $"the stream could not be read ({exception.GetType().Name})",
    };

    private static bool IsAboutCertificate(AuthenticationException failure) =>
        failure.Message.Contains("certificate", StringComparison.OrdinalIgnoreCase);

    private static string ReasonFor(HttpRequestError error) => error switch
    {
        HttpRequestError.SecureConnectionError => "no secure connection could be made",
        HttpRequestError.ConfigurationLimitExceeded => "the server's headers are too long",
        HttpRequestError.InvalidResponse => "the server's answer is not HTTP",
        _ => "the server closed the connection without an answer",
    };

    private static string ReasonFor(SocketError error) => error switch
    {
        SocketError.HostNotFound or SocketError.NoData or SocketError.TryAgain => "the server's name could not be looked up",
        SocketError.ConnectionRefused => "the connection was refused",
        SocketError.NetworkUnreachable or SocketError.NetworkDown or SocketError.HostUnreachable => "the server cannot be reached",
        _ => $"no connection could be made ({error})",
    };
}
