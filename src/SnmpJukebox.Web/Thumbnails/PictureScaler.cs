using StbImageSharp;
using StbImageWriteSharp;

namespace SnmpJukebox.Web.Thumbnails;

/// <summary>Makes a small JPEG of a picture. Its decoder trusts its input, so it runs only in the <see cref="ThumbnailWorker"/>.</summary>
internal static class PictureScaler
{
    public const int MostPixels = 4096 * 4096;

    private const int Quality = 85;
    private const int White = byte.MaxValue;

    /// <summary>Empty if the picture is too large, or of an unknown format. A damaged one may throw anything.</summary>
    /// <param name="size">The longer side. A smaller picture is not enlarged.</param>
    public static byte[] Scale(byte[] picture, int size)
    {
        using var input = new MemoryStream(picture);
        if (ImageInfo.FromStream(input) is not { } info || (long)info.Width * info.Height is <= 0 or > MostPixels)
        {
            return [];
        }

        var image = ImageResult.FromMemory(picture, StbImageSharp.ColorComponents.RedGreenBlueAlpha);
        var scale = Math.Min(1, (double)size / Math.Max(image.Width, image.Height));
        var width = Math.Max(1, (int)Math.Round(image.Width * scale));
        var height = Math.Max(1, (int)Math.Round(image.Height * scale));

        using var jpeg = new MemoryStream();
        var pixels = Shrink(image, width, height);
        new ImageWriter().WriteJpg(pixels, width, height, StbImageWriteSharp.ColorComponents.RedGreenBlue, jpeg, Quality);
        return jpeg.ToArray();
    }

    // Each new pixel is the mean of those that fall in it, laid over white where they are transparent.
    private static byte[] Shrink(ImageResult image, int width, int height)
    {
        var sums = new long[width * height * 3];
        var counts = new int[width * height];
        for (var y = 0; y < image.Height; y++)
        {
            var row = (int)((long)y * height / image.Height);
            for (var x = 0; x < image.Width; x++)
            {
                var target = (row * width) + (int)((long)x * width / image.Width);
                var source = image.Data.AsSpan(((y * image.Width) + x) * 4, 4);
                var opacity = source[3];
                for (var colour = 0; colour < 3; colour++)
                {
                    sums[(target * 3) + colour] += White - ((White - source[colour]) * opacity / byte.MaxValue);
                }

                counts[target]++;
            }
        }

        return [.. sums.Select((sum, place) => (byte)(sum / counts[place / 3]))];
    }
}
