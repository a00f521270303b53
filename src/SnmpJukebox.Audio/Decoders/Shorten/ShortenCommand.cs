namespace SnmpJukebox.Audio.Decoders.Shorten;

internal enum ShortenCommand
{
    Diff0,
    Diff1,
    Diff2,
    Diff3,
    Quit,
    BlockSize,
    BitShift,
    Lpc,
    Zero,
    Verbatim,
}
