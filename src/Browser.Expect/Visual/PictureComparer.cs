using System.Numerics;

namespace Fluent.Browser.Expect.Visual;

/// <summary>
/// Finds the pixels in which two pictures of one size differ, by more than a tolerance and more than anti-aliasing.
/// </summary>
internal sealed class PictureComparer(Picture expected, Picture actual, int tolerance)
{
    private const int Channels = 4;

    public bool IsWithin(int allowed) => !Differences().Skip(allowed).Any();

    /// <summary>The expected picture, faded, with the differences in red, and their number.</summary>
    public (Picture Diff, int Count) Draw()
    {
        var pixels = new byte[expected.Pixels.Length];
        for (var at = 0; at < pixels.Length; at += Channels)
        {
            pixels.AsSpan(at, 3).Fill((byte)(191 + (Brightness(expected, at) / 12)));
            pixels[at + 3] = 255;
        }

        var count = 0;
        foreach (var at in Differences())
        {
            (pixels[at], pixels[at + 1], pixels[at + 2], count) = (255, 0, 0, count + 1);
        }

        return (expected with { Pixels = pixels }, count);
    }

    private static int Brightness(Picture picture, int at) =>
        picture.Pixels[at] + picture.Pixels[at + 1] + picture.Pixels[at + 2];

    /// <summary>The offset of each pixel that differs.</summary>
    private IEnumerable<int> Differences()
    {
        for (var at = NextCandidate(0); at >= 0; at = NextCandidate(at + Channels))
        {
            if (!IsAntiAliasing(at))
            {
                yield return at;
            }
        }
    }

    /// <summary>
    /// The next pixel with a channel that is off by more than the tolerance, looking at a vector of them at a time.
    /// </summary>
    private int NextCandidate(int at)
    {
        var first = expected.Pixels;
        var second = actual.Pixels;
        var limit = new Vector<byte>((byte)tolerance);
        for (; at + Vector<byte>.Count <= first.Length; at += Vector<byte>.Count)
        {
            var a = new Vector<byte>(first, at);
            var b = new Vector<byte>(second, at);
            if (Vector.GreaterThanAny(Vector.Max(a, b) - Vector.Min(a, b), limit))
            {
                break;
            }
        }

        for (; at < first.Length; at++)
        {
            if (Math.Abs(first[at] - second[at]) > tolerance)
            {
                return at - (at % Channels);
            }
        }

        return -1;
    }

    /// <summary>
    /// A smoothed edge is a blend of the colours on its two sides. So each picture's pixel must lie within the colours
    /// around that place in the other, and in at least one picture it must be such a blend and not a side.
    /// </summary>
    private bool IsAntiAliasing(int at) =>
        Fits(actual, expected, at, out var expectedIsBlend)
        && Fits(expected, actual, at, out var actualIsBlend)
        && (expectedIsBlend || actualIsBlend);

    /// <param name="isBlend">
    /// Whether the pixel of <paramref name="around"/> itself has both a darker and a lighter neighbour.
    /// </param>
    private bool Fits(Picture picture, Picture around, int at, out bool isBlend)
    {
        var (row, column) = Math.DivRem(at / Channels, around.Width);
        var least = new Vector4(255);
        var most = Vector4.Zero;
        for (var y = Math.Max(0, row - 1); y <= Math.Min(around.Height - 1, row + 1); y++)
        {
            for (var x = Math.Max(0, column - 1); x <= Math.Min(around.Width - 1, column + 1); x++)
            {
                var neighbour = Colour(around, ((y * around.Width) + x) * Channels);
                least = Vector4.MinNative(least, neighbour);
                most = Vector4.MaxNative(most, neighbour);
            }
        }

        var own = Colour(around, at);
        var other = Colour(picture, at);
        var slack = new Vector4(tolerance);
        isBlend = Vector4.GreaterThanAny(Vector4.MinNative(own - least, most - own), slack);
        return Vector4.GreaterThanOrEqualAll(other, least - slack) && Vector4.LessThanOrEqualAll(other, most + slack);

        static Vector4 Colour(Picture source, int offset) =>
            new(source.Pixels[offset], source.Pixels[offset + 1], source.Pixels[offset + 2], source.Pixels[offset + 3]);
    }
}
