namespace Fluent.Browser.Axe;

/// <summary>The accessibility audit, as a matcher.</summary>
/// <example><code>await Expect(browser).ToBeAccessibleAsync(new() { Tags = ["wcag2a", "wcag2aa"] });</code></example>
public static class AxeMatchers
{
    private const string Name = "ToBeAccessible";
    private const string Description = "pass the accessibility audit";

    /// <summary>
    /// Axe finds no violation in the page, frames included. A failure lists each rule with its elements.
    /// </summary>
    public static Task ToBeAccessibleAsync(
        this BrowserExpectation expectation,
        AuditOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(expectation);
        return expectation.ToMatchAsync(ForPage(options), cancellationToken);
    }

    /// <summary>
    /// Axe finds no violation in the element, frames included. A failure lists each rule with its elements.
    /// </summary>
    public static Task ToBeAccessibleAsync(
        this ElementExpectation expectation,
        AuditOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(expectation);
        return expectation.ToMatchAsync(ForElement(options), cancellationToken);
    }

    /// <summary>
    /// Axe finds no violation in any member's page, frames included. A failure lists each rule with its elements.
    /// </summary>
    public static Task ToBeAccessibleAsync(
        this MultiBrowserExpectation expectation,
        AuditOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(expectation);
        return expectation.ToMatchAsync(ForPage(options), cancellationToken);
    }

    /// <summary>
    /// Axe finds no violation in any member's element, frames included. A failure lists each rule with its elements.
    /// </summary>
    public static Task ToBeAccessibleAsync(
        this MultiElementExpectation expectation,
        AuditOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(expectation);
        return expectation.ToMatchAsync(ForElement(options), cancellationToken);
    }

    private static CustomMatcher<IBrowser> ForPage(AuditOptions? options) =>
        new(Name, Description, browser => new Audit(options ?? new()).RunAsync(browser.Find(":root")));

    private static CustomMatcher<IElement> ForElement(AuditOptions? options) =>
        new(Name, Description, element => new Audit(options ?? new()).RunAsync(element));
}
