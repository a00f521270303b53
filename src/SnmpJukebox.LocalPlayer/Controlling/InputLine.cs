using System.Text;

namespace SnmpJukebox.LocalPlayer.Controlling;

/// <summary>A line from another program. It is never blank, unless it is refused.</summary>
/// <param name="Refusal">A sentence on why it is not to be obeyed.</param>
internal sealed record InputLine(string Text, string? Refusal = null)
{
    public const int MostBytes = 4096;

    /// <summary>A line ends in CR or LF. One that is too long is refused at once, and the rest of it is dropped.</summary>
    public static IEnumerable<InputLine> ReadAll(Stream input)
    {
        var line = new byte[MostBytes];
        var length = 0;
        var isDropping = false;
        foreach (var next in BytesOf(input).Append((byte)'\n'))
        {
            if (next is (byte)'\r' or (byte)'\n')
            {
                if (!isDropping && Of(line.AsSpan(0, length)) is { } whole)
                {
                    yield return whole;
                }

                length = 0;
                isDropping = false;
            }
            else if (length < MostBytes)
            {
                line[length++] = next;
            }
            else if (!isDropping)
            {
                isDropping = true;
                yield return new InputLine("", $"A line is longer than {MostBytes} bytes.");
            }
        }
    }

    private static InputLine? Of(ReadOnlySpan<byte> bytes)
    {
        if (bytes.Contains((byte)0))
        {
            return new InputLine("", "A line holds a zero byte.");
        }

        var text = Encoding.UTF8.GetString(bytes).TrimStart('\uFEFF').Trim();
        return text == "" ? null : new InputLine(text);
    }

    private static IEnumerable<byte> BytesOf(Stream input)
    {
        var buffer = new byte[MostBytes];
        while (input.Read(buffer) is > 0 and var count)
        {
            for (var i = 0; i < count; i++)
            {
                yield return buffer[i];
            }
        }
    }
}
