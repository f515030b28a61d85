using BenchmarkDotNet.Attributes;
using Fluent.Browser.Expect.Visual;

namespace MicroBenchmarks;

/// <summary>Compares two decoded full-HD pictures.</summary>
public class PictureComparison
{
    private const int Width = 1920;
    private const int Height = 1080;

    private readonly Picture _baseline = Stripes(edge: 100, noise: 0);
    private readonly Picture _noisy = Stripes(edge: 100, noise: 5);
    private readonly Picture _smoothedOtherwise = Stripes(edge: 160, noise: 0);

    /// <summary>Every pixel differs, within the tolerance.</summary>
    [Benchmark]
    public bool Noise() => new PictureComparer(_baseline, _noisy, 8).IsWithin(0);

    /// <summary>One pixel in 64 is on an edge that is smoothed in another way.</summary>
    [Benchmark]
    public bool AntiAliasing() => new PictureComparer(_baseline, _smoothedOtherwise, 8).IsWithin(0);

    private static Picture Stripes(byte edge, byte noise) =>
        new(
            Width,
            Height,
            [
                .. Enumerable
                    .Range(0, Width * Height * 4)
                    .Select(offset =>
                        offset % 4 == 3
                            ? byte.MaxValue
                            : (byte)(
                                noise
                                + (
                                    offset / 4 % 64 == 32 ? edge
                                    : offset / 4 % 64 < 32 ? 0
                                    : 250
                                )
                            )
                    ),
            ]
        );
}
