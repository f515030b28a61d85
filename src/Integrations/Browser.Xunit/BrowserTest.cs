using Xunit;

namespace Fluent.Browser.Xunit;

/// <summary>Gives each test of an xUnit class a clean session, a time limit, retries and reports.</summary>
/// <example><code>
/// public sealed class CartTests : BrowserTest
/// {
///     [Fact]
///     public Task Opens() => Browser.NavigateAsync("/cart");
/// }
/// </code></example>
public abstract class BrowserTest : BrowserTestBase, IAsyncLifetime, IClassFixture<ClassWatcher>
{
    /// <summary>Starts the browser. An override calls this before it uses that.</summary>
    public virtual ValueTask InitializeAsync() => new(BrowserTestRunner.StartAsync(this));

    /// <summary>Does nothing: the browser is closed afterwards, so an override can still use it.</summary>
    public virtual ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        return default;
    }
}
