namespace SnmpJukebox.Core.Library.Tags;

/// <summary>
/// Lends an open stream to TagLib's tag classes. Its own file classes would also parse the audio,
/// and throw away good tags when that fails.
/// </summary>
internal sealed class TagLibSource(Stream stream) : TagLib.File(new Borrowed(stream))
{
    public override TagLib.Tag Tag => throw new NotSupportedException();

    public override TagLib.Properties Properties => throw new NotSupportedException();

    public override TagLib.Tag GetTag(TagLib.TagTypes type, bool create) => throw new NotSupportedException();

    public override void RemoveTags(TagLib.TagTypes types) => throw new NotSupportedException();

    public override void Save() => throw new NotSupportedException();

    private sealed class Borrowed(Stream stream) : IFileAbstraction
    {
        public string Name => "";

        public Stream ReadStream => stream;

        public Stream WriteStream => throw new NotSupportedException();

        public void CloseStream(Stream stream)
        {
        }
    }
}
