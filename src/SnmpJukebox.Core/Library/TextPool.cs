using System.Collections.Concurrent;

namespace SnmpJukebox.Core.Library;

/// <summary>Lets the songs of one artist, album or genre share one copy of its name.</summary>
internal sealed class TextPool
{
    private readonly ConcurrentDictionary<string, TagText> _texts = new();

    public TagText Get(ReadOnlySpan<char> value) =>
        value.IsEmpty ? TagText.Empty
        : _texts.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(value, out var known) ? known
        : _texts.GetOrAdd(value.ToString(), text => new TagText(text));
}
