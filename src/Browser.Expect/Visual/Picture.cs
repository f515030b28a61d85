using StbImageSharp;
using StbImageWriteSharp;

namespace Fluent.Browser.Expect.Visual;

/// <summary>Decoded pixels: red, green, blue and alpha, a byte each, row by row.</summary>
internal sealed record Picture(int Width, int Height, byte[] Pixels)
{
    public string Size => $"{Width} by {Height}";

    /// <returns>Null if it is no whole PNG.</returns>
    public static Picture? Decode(byte[] png)
    {
        // The decoder would fill a file that was cut short with zeros.
        if (
            !png.AsSpan().StartsWith<byte>([0x89, (byte)'P', (byte)'N', (byte)'G'])
            || png.AsSpan().LastIndexOf("IEND"u8) < 0
        )
        {
            return null;
        }

        try
        {
            var image = ImageResult.FromMemory(png, StbImageSharp.ColorComponents.RedGreenBlueAlpha);
            return new Picture(image.Width, image.Height, image.Data);
        }
        catch (Exception error) when (error is not OutOfMemoryException)
        {
            return null;
        }
    }

    public byte[] Encode()
    {
        using var png = new MemoryStream();
        new ImageWriter().WritePng(Pixels, Width, Height, StbImageWriteSharp.ColorComponents.RedGreenBlueAlpha, png);
        return png.ToArray();
    }
}
