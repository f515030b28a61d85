using System.ComponentModel;

namespace Fluent.Browser.MSTest;

/// <summary>Gives each test of an MSTest class a clean session, a time limit, retries and reports.</summary>
/// <example><code>
/// [TestClass]
/// public sealed class CartTests : BrowserTest
/// {
///     [TestMethod]
///     public Task Opens() => Browser.NavigateAsync("/cart");
/// }
/// </code></example>
[TestClass]
[UpgradeTestClasses]
public abstract class BrowserTest : BrowserTestBase
{
    private Attempt? _attempt;

    /// <summary>MSTest's context for the running test.</summary>
    public TestContext TestContext { get; set; } = null!;

    /// <summary>For MSTest to call after the class's last test.</summary>
    [ClassCleanup(InheritanceBehavior.BeforeEachDerivedClass)]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public static Task EndBrowserSuiteAsync(TestContext context)
    {
        ArgumentNullException.ThrowIfNull(context);
        var testClass = TestPlan.FindClass(context.FullyQualifiedTestClassName);
        return TestLedger.Of(MSTestFramework.RunOf(testClass)).EndAsync(testClass);
    }

    /// <summary>For MSTest to call before the class's own <c>[TestInitialize]</c> methods.</summary>
    [TestInitialize]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Task StartBrowserTestAsync()
    {
        _attempt = Attempt.Current
            ?? throw new InvalidOperationException(
                $"Mark {GetType().Name} with [BrowserTestClass] in place of its test class attribute."
            );
        return _attempt.StartAsync(this);
    }

    /// <summary>For MSTest to call after the class's own <c>[TestCleanup]</c> methods.</summary>
    [TestCleanup]
    [EditorBrowsable(EditorBrowsableState.Never)]
    public Task CleanUpBrowserTestAsync() => _attempt?.CleanUpAsync() ?? Task.CompletedTask;
}
