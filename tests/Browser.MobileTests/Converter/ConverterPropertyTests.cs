using System.Xml.XPath;
using CsCheck;
using Fluent.Browser.Mobile.Selectors;
using UnitTests;

namespace MobileTests.Converter;

public sealed class ConverterPropertyTests
{
    private static readonly Gen<Predicate> Predicates = Gen.Select(
            Gen.OneOf("name", "label"),
            Gen.OneOf(Generators.Text, Gen.String[1, 8])
        )
        .Array[1, 3]
        .Select(terms => new Predicate(terms));

    [Fact]
    public void Every_selector_finds_exactly_the_element_of_its_XPath()
    {
        var kinds = new List<string>();
        Gen.Select(Generators.Screen, Generators.XPath)
            .Holds(
                sample =>
                {
                    var (screen, xpath) = sample;
                    var (application, wanted) = (
                        screen.Root!.Elements().Single(),
                        screen.XPathSelectElements(xpath).InDocumentOrder().ToList()
                    );
                    var result = IosSelectors.Convert(xpath, screen.ToString())!;
                    var because = $"{xpath} gave {result} in {screen}";

                    Assert.True(result.Selector is not null == (wanted is [var only] && only != screen.Root), because);
                    if (result.Selector is { } selector)
                    {
                        Assert.True(AgentOracle.Find(application, selector).SequenceEqual(wanted), because);

                        // It is the fastest kind wherever that would do.
                        var name = (string?)wanted[0].Attribute("name");
                        Assert.True(
                            selector.StartsWith('~')
                                == (name is not null && AgentOracle.Find(application, $"~{name}").Count == 1),
                            because
                        );
                        kinds.Add(selector.StartsWith('~') ? "~" : selector.Split(':')[0]);
                    }
                    else if (wanted.Count > 1)
                    {
                        var elements = wanted.Where(element => element != screen.Root);
                        Assert.True(
                            AgentOracle
                                .Find(application, result.Suggestion!)
                                .SequenceEqual(
                                    result.Warning!.Contains("them all", StringComparison.Ordinal)
                                        ? elements
                                        : elements.Take(1)
                                ),
                            because
                        );
                        kinds.Add("several");
                    }
                },
                count: 3000
            );

        kinds.CountBy(kind => kind).Should().HaveCount(4).And.OnlyContain(kind => kind.Value > 100);
    }

    [Fact]
    public void Any_text_survives_being_written_into_a_predicate_and_a_class_chain() =>
        Gen.Select(Predicates, Gen.Bool, Gen.Int[-3, 3])
            .Holds(sample =>
            {
                var (predicate, isDeep, position) = sample;
                Predicate.Parse(predicate.ToString())!.Terms.Should().Equal(predicate.Terms);

                var chain = new ClassChain([
                    new("XCUIElementTypeCell", isDeep, predicate, position == 0 ? null : position),
                    new("*"),
                ]).ToString();
                ClassChain.Parse(chain)!.ToString().Should().Be(chain);
            });

    [Fact]
    public void A_damaged_selector_is_refused_or_means_what_it_means_to_the_oracle()
    {
        var samples = Gen.OneOf(
            "-ios predicate string:name == \"a\" AND visible == 1",
            "-ios predicate string:label == \"back\\\\\"",
            "-ios class chain:**/XCUIElementTypeCell[`name == \"``\"`][-1]/*[2]",
            "-ios class chain:*[1]/**/*/**/XCUIElementTypeButton[12]"
        );
        var (read, refused) = (0, 0);
        Gen.Select(
                Generators.Screen,
                samples,
                Gen.Int[0, 100],
                Gen.Int[0, 2],
                Gen.Char["\"\\`[]/*-012 aA="].Array[0, 2]
            )
            .Holds(
                sample =>
                {
                    var (screen, selector, place, cut, insert) = sample;
                    var start = selector.IndexOf(':', StringComparison.Ordinal) + 1;
                    var at = start + (place % (selector.Length - start - 1));
                    var damaged = selector[..at] + new string(insert) + selector[(at + cut)..];
                    if (PageSource.Parse(screen.ToString()).Find(damaged) is not { } found)
                    {
                        refused++;
                        return;
                    }

                    read++;
                    var all = screen.Descendants().ToList();
                    Assert.True(
                        found
                            .Select(node => all[node.Index])
                            .SequenceEqual(AgentOracle.Find(screen.Root!.Elements().Single(), damaged)),
                        $"{damaged} in {screen}"
                    );
                },
                count: 2000
            );

        Math.Min(read, refused).Should().BeGreaterThan(200);
    }

    [Fact]
    public void Nonsense_for_an_XPath_never_throws() =>
        Gen.Select(
                Generators.Screen,
                Gen.OneOf(
                    "/",
                    "*",
                    "[",
                    "]",
                    "(",
                    ")",
                    "@name",
                    "'",
                    "=",
                    "1",
                    "|",
                    "..",
                    "::",
                    "id(",
                    "text()",
                    "$x",
                    "namespace::",
                    ",",
                    " ",
                    "-"
                ).Array[1, 6]
            )
            .Holds(sample =>
                IosSelectors
                    .Convert($"/{string.Concat(sample.Item2)}", sample.Item1.ToString())
                    .Should()
                    .Match<SelectorConversion>(result => result.Selector != null || result.Warning != null)
            );
}
