using CsCheck;

namespace UnitTests;

public sealed class KeyboardTests
{
    [Theory]
    [InlineData("enter", "Enter")]
    [InlineData("Control+A", "Control a")]
    [InlineData("Ctrl+Shift+z", "Control Shift Z")]
    [InlineData("Shift+1", "Shift !")]
    [InlineData("+", "+")]
    [InlineData("Control++", "Control +")]
    [InlineData("😀", "😀")]
    public void A_chord_goes_down_in_order_and_up_in_reverse(string chord, string keys)
    {
        var steps = Keyboard.Chord(chord);

        steps.OfType<InputStep.KeyDown>().Select(step => step.Key.Name).Should().Equal(keys.Split(' '));
        steps.OfType<InputStep.KeyUp>().Select(step => step.Key.Name).Should().Equal(keys.Split(' ').Reverse());
    }

    [Theory]
    [InlineData("Control+")]
    [InlineData("hello")]
    [InlineData("\ud83d")]
    public void A_bad_chord_is_refused(string chord) =>
        Assert.Throws<ArgumentException>(() => Keyboard.Chord(chord)).ParamName.Should().Be("keys");

    [Fact]
    public void Typing_gives_back_any_text() =>
        Gen.String[Gen.Char.Where(unit => !char.IsSurrogate(unit) && unit != '\r'), 0, 30]
            .Holds(text =>
                string.Concat(
                        Keyboard
                            .Type(text)
                            .Select(step =>
                                (step as InputStep.KeyDown)?.Key.Text?.Replace('\r', '\n')
                                ?? (step as InputStep.InsertText)?.Text
                            )
                    )
                    .Should()
                    .Be(text)
            );
}
