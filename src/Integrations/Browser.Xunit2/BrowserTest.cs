using Xunit;

namespace Fluent.Browser.Xunit2;

/// <summary>Gives each test of an xUnit 2 class a clean session, a time limit, retries and reports.</summary>
/// <example><code>
/// public sealed class CartTests : BrowserTest
/// {
///     [Fact]
///     public Task Opens() => Browser.NavigateAsync("/cart");
/// }
/// </code></example>
public abstract class BrowserTest : BrowserTestBase, IAsyncLifetime
{
    internal TestExecution? Execution { get; set; }

    /// <summary>Starts the browser. An override calls this before it uses that.</summary>
    public virtual Task InitializeAsync() =>
        StartAsync(
            Execution
                ?? throw new InvalidOperationException(
                    $"{GetType().Name} was not run as a browser test. Mark its tests with [Fact], [Theory] or their "
                        + "skippable forms. A project that references the library's projects, and not its package, "
                        + $"also needs [assembly: TestFramework(\"{typeof(BrowserTestFramework)}\", "
                        + "\"Fluent.Browser.Xunit2\")]."
                )
        );

    /// <summary>Does nothing: the browser is closed afterwards, so an override can still use it.</summary>
    public virtual Task DisposeAsync() => Task.CompletedTask;
}
