namespace Fluent.Browser.Expect;

/// <summary>The start of every assertion: <c>using static Fluent.Browser.Expect.Expectations;</c></summary>
/// <remarks>A matcher waits until it holds, returns as soon as it does, and is one command to hooks.</remarks>
public static class Expectations
{
    /// <summary>Starts an assertion about an element.</summary>
    /// <example><code>await Expect(browser.Find("h1")).ToHaveTextAsync("Inbox");</code></example>
    public static ElementExpectation Expect(IElement element) => new(ElementTarget.Of(element), new ExpectationSettings());

    /// <summary>Starts an assertion about a list.</summary>
    /// <example><code>await Expect(browser.FindAll("li")).ToHaveCountAsync(3);</code></example>
    public static ListExpectation Expect(IElementListChain list) => new(ListTarget.Of(list), new ExpectationSettings());

    /// <summary>Starts an assertion that must hold for every member of a group.</summary>
    public static MultiElementExpectation Expect(IMultiElement element) =>
        new(MultiElement.MembersOf(element, nameof(element)).Select((_, member) => Expect(member)));

    /// <summary>Starts an assertion that must hold for every member of a group.</summary>
    public static MultiListExpectation Expect(IMultiElementList list) =>
        new(MultiElementList.MembersOf(list, nameof(list)).Select((_, member) => Expect(member)));
}
