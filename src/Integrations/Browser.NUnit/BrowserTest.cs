using System.ComponentModel;
using NUnit.Framework;
using NUnit.Framework.Internal;

namespace Fluent.Browser.NUnit;

/// <summary>Gives each test of an NUnit fixture a clean session, a time limit, retries and reports.</summary>
/// <remarks>
/// Its tests run in parallel, each on an instance of its own, so <c>[OneTimeSetUp]</c> and <c>[OneTimeTearDown]</c>
/// methods must be static.
/// </remarks>
/// <example><code>
/// public sealed class CartTests : BrowserTest
/// {
///     [Test]
///     public Task Opens() => Browser.NavigateAsync("/cart");
/// }
/// </code></example>
[BrowserFixture]
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
[Parallelizable(ParallelScope.All)]
public abstract class BrowserTest : BrowserTestBase
{
    /// <summary>For NUnit to call after the fixture's last test.</summary>
    [OneTimeTearDown]
    [EditorBrowsable(EditorBrowsableState.Never)]
    protected static async Task EndBrowserSuiteAsync()
    {
        var result = TestExecutionContext.CurrentContext.CurrentResult;
        var fixture = NUnitFramework.FixtureOf(result.Test);
        var run = NUnitFramework.RunOf(fixture);
        NUnitFramework.ReportUnstarted(result, run);
        var endsRun = FixtureCountdown.CountEnded(run, fixture);
        await run.Workers.EndAsync(TestInfo.NameOf(fixture.TypeInfo.Type, fixture.Arguments)).ConfigureAwait(false);
        if (endsRun)
        {
            await run.CompleteAsync().ConfigureAwait(false);
        }
    }
}
