using System.Reflection;
using System.Runtime.CompilerServices;
using NUnit.Framework;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace Fluent.Browser.NUnit;

/// <summary>
/// Finds the last fixture of an assembly that has no <see cref="BrowserRunAttribute"/>, as one that references this
/// project and not its package. It needs NUnit 5; otherwise such a run ends with the process.
/// </summary>
internal static class FixtureCountdown
{
    private static readonly ConditionalWeakTable<TestRun, HashSet<TestFixture>?> Awaited = [];
    private static readonly Lock Lock = new();

    /// <returns>Whether the fixture is to end the run.</returns>
    public static bool CountEnded(TestRun run, TestFixture fixture)
    {
        if (fixture.TypeInfo.Assembly.IsDefined(typeof(BrowserRunAttribute)))
        {
            return false;
        }

        lock (Lock)
        {
            if (Awaited.GetValue(run, Plan) is not { } fixtures)
            {
                return false;
            }

            fixtures.Remove(fixture);
            return !fixtures.Any(IsStillToEnd);
        }
    }

    /// <summary>An explicit fixture is planned even if it was not asked for, so it counts once it has begun.</summary>
    private static bool IsStillToEnd(TestFixture fixture) =>
        !Lineage(fixture).Any(test => test.RunState == RunState.Explicit)
        || NUnitFramework.TestsOf(fixture).Any(test => test.Method is TestBody { IsReported: true });

    /// <summary>Reports the fixtures that are ignored as a whole, and gives the others.</summary>
    private static HashSet<TestFixture>? Plan(TestRun run)
    {
        var planned = PlannedTests()
            ?.Where(test => TestBody.Of(test) is not null)
            .ToLookup(test => Blocker(NUnitFramework.FixtureOf(test)) is null);
        foreach (var test in planned?[false] ?? [])
        {
            var blocker = Blocker(NUnitFramework.FixtureOf(test))!;
            var reason = $"{blocker.Properties.Get(PropertyNames.SkipReason)}";
            run.Workers.AddUnstarted(
                NUnitFramework.Describe(test),
                blocker.RunState == RunState.NotRunnable
                    ? TestOutcome.Failed(new FrameworkFailure(reason))
                    : TestOutcome.Skipped(reason)
            );
        }

        return planned?[true].Select(NUnitFramework.FixtureOf).ToHashSet();
    }

    /// <summary>The fixture itself, or a suite around it, that NUnit will not run.</summary>
    private static ITest? Blocker(TestFixture fixture) =>
        Lineage(fixture).FirstOrDefault(test => test.RunState is not (RunState.Runnable or RunState.Explicit));

    private static IEnumerable<ITest> Lineage(ITest? test) => test is null ? [] : [test, .. Lineage(test.Parent)];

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

        var activeTests = typeof(TestContext).GetProperty("ActiveTests");
        return context is null ? null : activeTests?.GetValue(new TestContext(context)) as IReadOnlyList<ITest>;
    }
}
