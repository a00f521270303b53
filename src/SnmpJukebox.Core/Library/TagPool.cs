using System.Collections.Concurrent;

namespace SnmpJukebox.Core.Library;

/// <summary>Lets songs share one copy of what their tags have in common.</summary>
internal sealed class TagPool
{
    private readonly ConcurrentDictionary<string, TagText> _texts = new();
    private readonly ConcurrentDictionary<SharedTags, SharedTags> _tags = new();

    public TagText Get(string value) => value == "" ? TagText.Empty : _texts.GetOrAdd(value, text => new TagText(text));

    public SharedTags Get(SharedTags tags) => _tags.GetOrAdd(tags, tags);
}
