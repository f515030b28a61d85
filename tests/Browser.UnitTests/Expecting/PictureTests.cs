using CsCheck;
using Fluent.Browser.Expect.Visual;

namespace UnitTests.Expecting;

public sealed class PictureTests
{
    [Theory]
    [InlineData("palette")]
    [InlineData("grey")]
    [InlineData("grey-alpha")]
    [InlineData("rgb")]
    [InlineData("rgb-16-bit")]
    public void A_baseline_from_another_tool_is_read_by_its_pixels(string format) =>
        Picture
            .Decode(File.ReadAllBytes(Path.Combine(AppContext.BaseDirectory, "Formats", $"baseline-{format}.png")))
            .Should()
            .BeEquivalentTo(Grey(3, 0, 128, 255));

    [Fact]
    public void A_picture_that_is_cut_short_is_not_read()
    {
        var png = Grey(3, 0, 128, 255).Encode();
        Enumerable
            .Range(0, png.Length - 8)
            .Select(length => Picture.Decode(png[..length]))
            .Should()
            .OnlyContain(picture => picture == null);
    }

    [Theory]
    [InlineData(new byte[] { 0, 0, 100, 255, 255 }, new byte[] { 0, 0, 170, 255, 255 }, 0)]
    [InlineData(new byte[] { 0, 0, 0, 255, 255 }, new byte[] { 0, 0, 90, 255, 255 }, 0)]
    [InlineData(new byte[] { 0, 0, 0, 255, 255 }, new byte[] { 0, 0, 255, 255, 255 }, 1)]
    [InlineData(new byte[] { 255, 255, 255, 255, 255 }, new byte[] { 255, 255, 200, 255, 250 }, 1)]
    public void A_smoothed_edge_is_no_difference_and_a_moved_edge_or_a_speck_is(
        byte[] expected,
        byte[] actual,
        int count
    ) => new PictureComparer(Grey(5, expected), Grey(5, actual), 8).Draw().Count.Should().Be(count);

    [Fact]
    public void One_changed_pixel_is_found_wherever_it_is() =>
        Gen.Select(Gen.Int[1, 40], Gen.Int[1, 9], Gen.Int[0, 10_000])
            .Holds(sample =>
            {
                var (width, height, position) = sample;
                var shades = new byte[width * height];
                var before = Grey(width, shades);
                shades[position % shades.Length] = 9;
                var comparer = new PictureComparer(before, Grey(width, shades), 8);

                (comparer.IsWithin(0), comparer.IsWithin(1)).Should().Be((false, true));
            });

    private static Picture Grey(int width, params byte[] shades) =>
        new(width, shades.Length / width, [.. shades.SelectMany(shade => new byte[] { shade, shade, shade, 255 })]);
}
