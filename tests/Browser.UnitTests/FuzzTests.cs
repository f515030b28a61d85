using System.Text;
using System.Text.RegularExpressions;
using Fluent.Browser.Drivers.Messaging;
using Fluent.Browser.Expect.Aria;
using Fluent.Browser.Inspecting;
using static UnitTests.Fuzz;

namespace UnitTests;

/// <summary>
/// Feeds each parser its own tokens in any order, mixed with what breaks parsers. It must answer, or refuse in its
/// documented way.
/// </summary>
public sealed class FuzzTests
{
    private const int Cases = 5000;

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

    [Fact]
    public void Any_typed_chain_is_read_or_refused() =>
        Texts([
                .. """ .Find( .FindAll( .WithText( .Having( .Frame() .Partial() .InState(new(){ Level= Checked=true } """.Split(
                    ' '
                ),
                .. """ "a" "a") ) , [ ^ 0] 9999999999 / /a/ @" \u12 new( ,RegexOptions. ECMAScript """.Split(' '),
                .. "Selector.Role( Selector.Text( Selector.AnyOf( Selector.Custom( Selector.TestId(".Split(' '),
            ])
            .Holds(
                text =>
                {
                    foreach (var start in (string[])["", "Find(", """FindAll("a")""", """Find(Selector.Role("a")"""])
                    {
                        AnswersOrRefuses<SelectorSyntaxException>(start + text, () =>
                            ChainParser.Parse(start + text).Links.Should().NotBeEmpty()
                        );
                    }
                },
                Cases
            );

    [Fact]
    public void A_chain_that_nests_without_end_is_refused() =>
        Assert
            .Throws<SelectorSyntaxException>(() =>
                ChainParser.Parse(string.Concat(Enumerable.Repeat("Selector.AnyOf(", 60_000)))
            )
            .Message.Should()
            .Contain("nested");

    [Fact]
    public void Any_regular_expression_is_translated_for_the_page_or_refused() =>
        Texts(@"( ) (? (?< (?# (?i) (?x) > < = ! : [ ] [^ - ^ $ . * ? {1} | # \b \d \p{L} \k<a> \1 \x41 \c".Split(' '))
            .Holds(
                text =>
                {
                    Regex? pattern = null;
                    if (Record.Exception(() => pattern = new Regex(text)) is null)
                    {
                        AnswersOrRefuses<ArgumentException>(text, () =>
                            $"{new PagePattern(pattern!)}".Should().Be($"/{text}/")
                        );
                    }
                },
                Cases
            );

    [Fact]
    public void Any_request_to_the_inspector_is_read_or_ignored() =>
        Mangled("GET /?token=a HTTP/1.1\r\nHost: 127.0.0.1\r\nOrigin: a\r\n\r\n"u8.ToArray())
            .Holds(bytes =>
            {
                var head = RequestHead.ReadAsync(new MemoryStream(bytes), default).GetAwaiter().GetResult();

                (
                    head is null
                    || Encoding
                        .Latin1.GetString(bytes)
                        .StartsWith($"{head.Method} {head.Target} ", StringComparison.Ordinal)
                )
                    .Should()
                    .BeTrue();
            });

    [Fact]
    public void Any_cookie_from_a_server_is_ignored_or_stays_with_its_host() =>
        Texts(
                "= ; ;Domain= .shop.test .test . ;Path= / ;Max-Age= ;Expires= 9223372036854775807 - , 9999-12-31T23:59:59 0001-01-01 +14:00".Split(
                    ' '
                )
            )
            .Holds(
                text =>
                    SetCookieHeader
                        .Read($"a={text}", new Uri("http://www.shop.test/a/b"), DateTimeOffset.UnixEpoch)
                        ?.Domain.Should()
                        .BeOneOf("www.shop.test", ".www.shop.test", ".shop.test"),
                Cases
            );
}
