using System.Reflection;
using System.Runtime.CompilerServices;
using NUnit.Framework;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace Fluent.Browser.NUnit;

/// <summary>
/// Ends a fixture's workers, and the run with the last fixture: VSTest gives its host too little time to write reports
/// as it exits.
/// </summary>
internal static class FixtureTracker
{
    private static readonly ConditionalWeakTable<TestRun, HashSet<TestFixture>?> Awaited = [];
    private static readonly Lock Lock = new();

    public static async Task EndAsync(ITestResult result)
    {
        var fixture = NUnitFramework.FixtureOf(result.Test);
        var run = NUnitFramework.RunOf(fixture);
        foreach (
            var missed in Leaves(result)
                .Where(leaf =>
                    leaf.Test.Method is TestBody { HasRun: false } && !leaf.ResultState.Matches(ResultState.Explicit)
                )
        )
        {
            run.Workers.AddUnstarted(NUnitFramework.Describe(missed.Test), NUnitFramework.OutcomeOf(missed, null));
        }

        var wasLast = WasLast(run, fixture);
        await run.Workers.EndAsync(TestInfo.NameOf(fixture.TypeInfo.Type, fixture.Arguments)).ConfigureAwait(false);
        if (wasLast)
        {
            await run.CompleteAsync().ConfigureAwait(false);
        }
    }

    private static bool WasLast(TestRun run, TestFixture fixture)
    {
        lock (Lock)
        {
            return Awaited.GetValue(run, Plan) is { } fixtures && fixtures.Remove(fixture) && fixtures.Count == 0;
        }
    }

    /// <summary>
    /// Reports the fixtures that are ignored as a whole, and gives the others. Null where the plan is not to be had,
    /// and the run ends with the process.
    /// </summary>
    private static HashSet<TestFixture>? Plan(TestRun run)
    {
        var planned = PlannedTests()
            ?.Where(test => test.Method is TestBody)
            .ToLookup(test => NUnitFramework.FixtureOf(test).RunState is RunState.Runnable or RunState.Explicit);
        foreach (var test in planned?[false] ?? [])
        {
            var fixture = NUnitFramework.FixtureOf(test);
            var reason = $"{fixture.Properties.Get(PropertyNames.SkipReason)}";
            run.Workers.AddUnstarted(
                NUnitFramework.Describe(test),
                fixture.RunState == RunState.NotRunnable
                    ? TestOutcome.Failed(new FrameworkFailure(reason))
                    : TestOutcome.Skipped(reason)
            );
        }

        return planned?[true].Select(NUnitFramework.FixtureOf).ToHashSet();
    }

    /// <summary>
    /// The assembly's context knows the tests that passed the filter, and only a private field leads there.
    /// </summary>
    private static IReadOnlyList<ITest>? PlannedTests()
    {
        var outer = typeof(TestExecutionContext).GetField(
            "_priorContext",
            BindingFlags.Instance | BindingFlags.NonPublic
        );
        var context = TestExecutionContext.CurrentContext;
        while (context is { CurrentTest.Parent: not null })
        {
            context = outer?.GetValue(context) as TestExecutionContext;
        }

        return context is null ? null : new TestContext(context).ActiveTests;
    }

    private static IEnumerable<ITestResult> Leaves(ITestResult result) =>
        result.Test.IsSuite ? result.Children.SelectMany(Leaves) : [result];
}
