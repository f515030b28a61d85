using System.Text;
using CsCheck;
using Fluent.Browser.Drivers.Messaging;
using Fluent.Browser.Expect.Aria;

namespace UnitTests;

/// <summary>
/// Feeds each parser its own tokens in any order, mixed with what breaks parsers. It must answer, or refuse in its
/// documented way.
/// </summary>
public sealed class FuzzTests
{
    private const int Cases = 5000;
    private static readonly string[] Awkward =
    [
        "",
        " ",
        "\t",
        "\n",
        "\r",
        "\0",
        "\\",
        "\"",
        "'",
        "\ud83d",
        "\ude00",
        "😀",
        "é",
        "İ",
        "\u2028",
        "\uFEFF",
        "a",
        "1",
    ];

    [Fact]
    public void Any_selector_becomes_a_link_that_can_be_sent_and_shown() =>
        Texts("=", "*=", "[", "]", "(", ")", "aria/", "<", ">", "/", ".", "#", "~", ":")
            .Holds(text => AnswersOrRefuses<ArgumentException>(text, () =>
                    {
                        var link = SelectorParser.Parse(text);
                        var request = Json.Parse(
                            PageRequests.Write(new PageRequest(new Operation.Count(), new Link[] { link }))
                        );
                        request.GetProperty("links")[0].Text("kind").Should().Be(PageRequests.NameOf(link.Kind));
                        link.ToString().Should().StartWith(".Find(");
                    }), Cases);

    [Fact]
    public void Any_chord_lifts_what_it_presses() =>
        Texts("+", "Control", "Shift", "Enter", "F1", "ctrl", "A")
            .Holds(
                text =>
                    AnswersOrRefuses<ArgumentException>(text, () =>
                        Keyboard.Chord(text).Sum(step => step is InputStep.KeyDown ? 1 : -1).Should().Be(0)
                    ),
                Cases
            );

    [Fact]
    public void Any_glob_with_no_special_character_matches_itself() =>
        Texts("*", "**", "{", "}", ",", "?", "/", "(", "[", "$", "|", "#")
            .Holds(text => AnswersOrRefuses<ArgumentException>(text, () =>
                    {
                        var glob = UrlGlob.ToRegex(text);
                        (
                            text.AsSpan().ContainsAny("{}\\")
                            || text.StartsWith('/')
                            || text.Contains('*')
                            || glob.IsMatch(text)
                        )
                            .Should()
                            .BeTrue();
                    }), Cases / 5);

    [Fact]
    public void Any_ARIA_snapshot_is_read_or_refused_by_its_line() =>
        Texts(
                "- ",
                "\n- ",
                "\n  - ",
                "text",
                "button",
                "/url",
                ":",
                ": ",
                "[",
                "]",
                "level=",
                "checked",
                "/",
                "(",
                "\\u"
            )
            .Holds(
                text =>
                    AnswersOrRefuses<ArgumentException>(text, () =>
                        AriaSnapshotParser.Parse($"- {text}").Should().NotBeEmpty()
                    ),
                Cases
            );

    [Fact]
    public void Any_bytes_from_a_browser_close_the_connection_with_a_reason() =>
        Texts(
                "{",
                "}",
                "[",
                ":",
                ",",
                "\"id\"",
                "\"method\"",
                "\"error\"",
                "\"params\"",
                "{\"id\":1",
                "{\"method\":",
                "null",
                "1e99",
                "\0"
            )
            .Holds(
                text =>
                {
                    using var connection = new JsonConnection(
                        new PipeChannel(new MemoryStream(), new MemoryStream(Encoding.UTF8.GetBytes($"{text}\0")))
                    );
                    var reply = connection.SendAsync(
                        "Test",
                        null,
                        null,
                        Timeout.InfiniteTimeSpan,
                        CancellationToken.None
                    );
                    connection.Start((_, _, _) => { });
                    AnswersOrRefuses<BrowserException>(text, () => reply.GetAwaiter().GetResult());
                    connection.Closed.GetAwaiter().GetResult().Should().NotBeEmpty();
                },
                Cases / 5
            );

    private static Gen<string> Texts(params string[] tokens) =>
        Gen.Int[0, (2 * tokens.Length) + Awkward.Length - 1]
            .Array[0, 10]
            .Select(picks =>
                string.Concat(
                    picks.Select(pick =>
                        pick < 2 * tokens.Length ? tokens[pick / 2] : Awkward[pick - (2 * tokens.Length)]
                    )
                )
            );

    private static void AnswersOrRefuses<TRefusal>(string input, Action parse)
    {
        var error = Record.Exception(parse);
        (
            error is null
            || (
                error is TRefusal and not ArgumentOutOfRangeException
                && error.TargetSite?.DeclaringType?.Namespace?.StartsWith("System.Text", StringComparison.Ordinal)
                    != true
            )
        )
            .Should()
            .BeTrue(
                "{0} must be read or refused, and gave {1}",
                string.Concat(input.Select(unit => unit is >= ' ' and < '\x7f' ? $"{unit}" : $"\\u{(int)unit:x4}")),
                error
            );
    }
}
