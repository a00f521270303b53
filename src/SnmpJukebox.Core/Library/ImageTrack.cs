using SnmpJukebox.Audio.Files;

namespace SnmpJukebox.Core.Library;

/// <summary>Which track of an image a song is. An image is one file that a CUE sheet cuts into songs.</summary>
/// <param name="ImageId">The id that the whole file has as a song. With <paramref name="Number"/> it gives the track its lasting id.</param>
internal sealed record ImageTrack(uint ImageId, int Number, Excerpt Excerpt);
