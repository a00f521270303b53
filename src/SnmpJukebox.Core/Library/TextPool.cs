using System.Collections.Concurrent;

namespace SnmpJukebox.Core.Library;

/// <summary>Lets the songs of one artist, album or genre share one copy of its name.</summary>
internal sealed class TextPool
{
    private readonly ConcurrentDictionary<string, TagText> _texts = new();

    public TagText Get(string value) => value.Length == 0 ? TagText.Empty : _texts.GetOrAdd(value, text => new TagText(text));
}
