namespace Fluent.Browser.TUnit;

/// <summary>Gives each test of a TUnit class a clean session, a time limit, retries and reports.</summary>
/// <example><code>
/// public sealed class CartTests : BrowserTest
/// {
///     [Test]
///     public Task Opens() => Browser.NavigateAsync("/cart");
/// }
/// </code></example>
[BrowserTestEvents]
public abstract class BrowserTest : BrowserTestBase;
