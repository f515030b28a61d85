namespace Fluent.Browser.FluentAssertions;

/// <summary>
/// Starts assertions that wait: <c>await element.Should().HaveTextAsync("Inbox", "the user has logged in");</c>
/// </summary>
public static class BrowserShould
{
    /// <summary>The element matchers.</summary>
    public static ElementAssertions Should(this IElement element) => new(Expectations.Expect(element));

    /// <summary>The list matchers.</summary>
    public static ListAssertions Should(this IElementListChain list) => new(Expectations.Expect(list));

    /// <summary>The browser matchers.</summary>
    public static BrowserAssertions Should(this IBrowser browser) => new(Expectations.Expect(browser));

    /// <summary>The mock matchers.</summary>
    public static MockAssertions Should(this IMock mock) => new(Expectations.Expect(mock));
}

/// <summary>The matchers of <see cref="ElementExpectation"/>.</summary>
[AssertionsOf(typeof(ElementExpectation))]
public sealed partial class ElementAssertions : WaitingAssertions<ElementAssertions, ElementExpectation>;

/// <summary>The matchers of <see cref="ListExpectation"/>.</summary>
[AssertionsOf(typeof(ListExpectation))]
public sealed partial class ListAssertions : WaitingAssertions<ListAssertions, ListExpectation>;

/// <summary>The matchers of <see cref="BrowserExpectation"/>.</summary>
[AssertionsOf(typeof(BrowserExpectation))]
public sealed partial class BrowserAssertions : WaitingAssertions<BrowserAssertions, BrowserExpectation>;

/// <summary>The matchers of <see cref="MockExpectation"/>.</summary>
[AssertionsOf(typeof(MockExpectation))]
public sealed partial class MockAssertions : WaitingAssertions<MockAssertions, MockExpectation>;
