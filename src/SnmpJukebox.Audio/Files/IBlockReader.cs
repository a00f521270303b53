namespace SnmpJukebox.Audio.Files;

/// <summary>Gives samples from where it stands to their end.</summary>
internal interface IBlockReader
{
    /// <summary>False at the end. A block holds until the next read.</summary>
    bool TryRead(out AudioBlock block);
}
