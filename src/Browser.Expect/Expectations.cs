namespace Fluent.Browser.Expect;

/// <summary>The start of every assertion: <c>using static Fluent.Browser.Expect.Expectations;</c></summary>
/// <remarks>
/// A matcher waits until it holds, returns as soon as it does, and is one command to hooks and traces.
/// </remarks>
public static class Expectations
{
    /// <summary>Starts an assertion about an element.</summary>
    /// <example><code>await Expect(browser.Find("h1")).ToHaveTextAsync("Inbox");</code></example>
    public static ElementExpectation Expect(IElement element) => new(ElementTarget.Of(element));

    /// <summary>Starts an assertion about a list.</summary>
    /// <example><code>await Expect(browser.FindAll("li")).ToHaveCountAsync(3);</code></example>
    public static ListExpectation Expect(IElementListChain list) => new(ListTarget.Of(list));

    /// <summary>Starts an assertion about the current window.</summary>
    /// <example><code>await Expect(browser).ToHaveUrlAsync(TextMatch.Containing("/inbox"));</code></example>
    public static BrowserExpectation Expect(IBrowser browser) => new(BrowserTarget.Of(browser));

    /// <summary>Starts an assertion about the requests that a mock has seen.</summary>
    public static MockExpectation Expect(IMock mock)
    {
        ArgumentNullException.ThrowIfNull(mock);
        return new(
            mock as Mock
                ?? throw new ArgumentException($"A {mock.GetType().Name} did not come from MockAsync.", nameof(mock))
        );
    }

    /// <summary>
    /// Starts an assertion about any value, which is read again until it holds. The default time-out is 5 seconds.
    /// </summary>
    /// <example><code>
    /// await Expect(() => browser.ExecuteAsync&lt;int>("history.length")).ToEqualAsync(2);
    /// </code></example>
    public static ValueExpectation<T> Expect<T>(Func<Task<T>> read) =>
        new(read ?? throw new ArgumentNullException(nameof(read)));

    /// <summary>Starts an assertion that must hold for every member of a group.</summary>
    public static MultiElementExpectation Expect(IMultiElement element) =>
        new(MultiElement.MembersOf(element, nameof(element)).Select((_, member) => Expect(member)));

    /// <inheritdoc cref="Expect(IMultiElement)"/>
    public static MultiListExpectation Expect(IMultiElementList list) =>
        new(MultiElementList.MembersOf(list, nameof(list)).Select((_, member) => Expect(member)));

    /// <inheritdoc cref="Expect(IMultiElement)"/>
    public static MultiBrowserExpectation Expect(IMultiBrowser browsers) =>
        new(MultiBrowser.MembersOf(browsers, nameof(browsers)).Select((_, member) => Expect(member)));

    /// <summary>Starts an assertion about any value of every member, such as an editor's model.</summary>
    /// <example><code>
    /// await Expect(users, user => user.ExecuteAsync&lt;string>("doc.toString()")).ToConvergeAsync();
    /// </code></example>
    public static MultiValueExpectation<T> Expect<T>(IMultiBrowser users, Func<IBrowser, Task<T>> read)
    {
        ArgumentNullException.ThrowIfNull(read);
        var members = MultiBrowser.MembersOf(users, nameof(users));
        return new(
            members.Select((_, member) => new ValueExpectation<T>(() => read(member), BrowserTarget.Of(member)))
        );
    }

    /// <summary>
    /// Runs a body in which failed matchers do not stop it, and throws their failures together at its end.
    /// </summary>
    /// <remarks>
    /// It follows the async flow, so concurrent bodies keep their failures apart. Inside another, it hands its failures
    /// to that.
    /// </remarks>
    /// <exception cref="ExpectationException">
    /// Some failed. If the body then threw too, that is the inner exception.
    /// </exception>
    public static Task SoftlyAsync(Func<Task> body) =>
        SoftScope.RunAsync(body ?? throw new ArgumentNullException(nameof(body)));
}
