using CsCheck;
using Fluent.Browser.Expect;

namespace UnitTests.Expecting;

public sealed class ExcerptsTests
{
    private static readonly string[] Insertions = ["x", "😁", ""];

    [Fact]
    public void Texts_that_differ_never_look_alike_and_stay_short()
    {
        var start = string.Concat(Enumerable.Repeat("ab😀", 300));
        var edits = Gen.Select(Gen.Int[0, 300], Gen.Int[0, 2].Select(kind => Insertions[kind]), Gen.Bool);
        edits
            .Select((at, text, endsThere) => start[..(4 * at)] + text + (endsThere ? "" : start[(4 * at)..]))
            .Array[2, 4]
            .Holds(edited =>
            {
                var texts = edited.Distinct().ToList();
                var excerpts = new Excerpts(texts);
                var shown = texts.Select((_, index) => excerpts[index]).ToList();

                shown.Should().OnlyHaveUniqueItems().And.OnlyContain(text => text.Length < 300);
                shown.SelectMany(text => text.EnumerateRunes()).Should().NotContain(System.Text.Rune.ReplacementChar);
            });
    }
}
