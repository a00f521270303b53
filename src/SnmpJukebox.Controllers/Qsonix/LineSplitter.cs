using System.Text;

namespace SnmpJukebox.Controllers.Qsonix;

/// <summary>Cuts what arrives into lines. Empty ones are left out.</summary>
internal sealed class LineSplitter
{
    public const int LongestLine = 4096;

    private static readonly TimeSpan LongestWait = TimeSpan.FromSeconds(5);

    private readonly List<byte> _line = [];
    private TimeSpan? _begun;
    private bool _isTooLong;

    /// <summary>The lines that these bytes complete. Null stands for one that is too long, and comes as soon as that is known.</summary>
    /// <param name="now">On any clock.</param>
    public List<string?> Take(ReadOnlySpan<byte> bytes, TimeSpan now)
    {
        if (now - _begun > LongestWait)
        {
            BeginAnew();
        }

        List<string?> lines = [];
        foreach (var each in bytes)
        {
            if (each is (byte)'\r' or (byte)'\n')
            {
                EndLine(lines);
            }
            else if (each != 0)
            {
                // A telnet client sends a zero after each return.
                _begun ??= now;
                Add(each, lines);
            }
        }

        return lines;
    }

    private void Add(byte each, List<string?> lines)
    {
        if (_line.Count < LongestLine)
        {
            _line.Add(each);
        }
        else if (!_isTooLong)
        {
            _isTooLong = true;
            lines.Add(null);
        }
    }

    private void EndLine(List<string?> lines)
    {
        if (_line.Count > 0 && !_isTooLong)
        {
            lines.Add(Encoding.UTF8.GetString([.. _line]));
        }

        BeginAnew();
    }

    private void BeginAnew()
    {
        _line.Clear();
        _begun = null;
        _isTooLong = false;
    }
}
