using System.Net.Sockets;
using System.Text;

namespace SnmpJukebox.Testing;

/// <summary>One request to a <see cref="MockRadio"/>, and the ways to answer it.</summary>
public sealed class RadioCall(Socket socket, Stream stream, string target, IReadOnlyList<string> head, int number)
{
    private volatile bool _hasHungUp;

    /// <summary>The path and the query.</summary>
    public string Target => target;

    /// <summary>How many requests for this path came before.</summary>
    public int Number => number;

    /// <summary>The client closed the connection while it was held.</summary>
    public bool HasHungUp => _hasHungUp;

    /// <summary>Audio with a block of ICY metadata after each <paramref name="interval"/> bytes.</summary>
    public static byte[] WithMetadata(byte[] audio, int interval, Func<int, byte[]> metadata)
    {
        List<byte> all = [];
        foreach (var (index, piece) in audio.Chunk(interval).Index())
        {
            all.AddRange(piece);
            if (piece.Length == interval)
            {
                var text = metadata(index);
                var units = (text.Length + 15) / 16;
                all.AddRange([(byte)units, .. text, .. new byte[(16 * units) - text.Length]]);
            }
        }

        return [.. all];
    }

    public string? Header(string name) =>
        head.FirstOrDefault(line => line.StartsWith(name + ":", StringComparison.OrdinalIgnoreCase))?[(name.Length + 1)..].Trim();

    public RadioCall Head(string status = "HTTP/1.0 200 OK", params string[] headers) =>
        Send(string.Concat(headers.Prepend(status).Select(line => line + "\r\n")) + "\r\n");

    public RadioCall Send(string text) => Send(Encoding.UTF8.GetBytes(text));

    public RadioCall Send(byte[] bytes)
    {
        stream.Write(bytes);
        return this;
    }

    public void Redirect(string location) => Head("HTTP/1.0 302 Found", $"Location: {location}");

    public void File(byte[] bytes, string status = "HTTP/1.0 200 OK") => Head(status, $"Content-Length: {bytes.Length}").Send(bytes);

    /// <summary>With a content type that says it is audio.</summary>
    public void Text(string text) => Head("HTTP/1.0 200 OK", "Content-Type: audio/mpeg").Send(text);

    /// <summary>Sends the same again and again, until the client has gone.</summary>
    public void Drip(byte[] bytes)
    {
        while (true)
        {
            Send(bytes);
            Thread.Sleep(20);
        }
    }

    /// <summary>Stays open and sends nothing, until the client has gone.</summary>
    public void Hold()
    {
        try
        {
            stream.CopyTo(Stream.Null);
        }
        finally
        {
            _hasHungUp = true;
        }
    }

    public void Reset() => socket.Close(timeout: 0);
}
