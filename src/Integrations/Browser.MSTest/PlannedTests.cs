using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;
using MSTestRun = Microsoft.VisualStudio.TestTools.UnitTesting.TestRun;

namespace Fluent.Browser.MSTest;

/// <summary>
/// Compares MSTest's plan with what has run, to report the tests that it ignored, and to know when the run is over.
/// </summary>
internal sealed class PlannedTests
{
    private static readonly ConditionalWeakTable<ITestRunInfo, PlannedTests> ByRun = [];

    private readonly Dictionary<string, (Type Class, List<PlannedTest> Tests)> _open;
    private readonly ConcurrentDictionary<(Type, string), bool> _seen = new();

    private PlannedTests(ITestRunInfo plan) =>
        _open = plan
            .PlannedTests.GroupBy(test => test.FullyQualifiedTestClassName)
            .Select(tests =>
                (
                    Name: tests.Key,
                    Class: Assembly.LoadFrom(tests.First().AssemblyPath).GetType(tests.Key)!,
                    Tests: tests.ToList()
                )
            )
            .Where(entry => typeof(BrowserTest).IsAssignableFrom(entry.Class))
            .ToDictionary(entry => entry.Name, entry => (entry.Class, entry.Tests));

    private static PlannedTests Current => ByRun.GetValue(MSTestRun.Current, plan => new PlannedTests(plan));

    public static void Seen(Type testClass, string method) => Current._seen[(testClass, method)] = true;

    public static Task EndClassAsync(string className) => Current.EndAsync(className);

    private static ConditionBaseAttribute? UnmetCondition(MemberInfo member) =>
        member
            .GetCustomAttributes<ConditionBaseAttribute>()
            .GroupBy(condition => condition.GroupName)
            .FirstOrDefault(group =>
                group.All(condition => condition.IsConditionMet != (condition.Mode == ConditionMode.Include))
            )
            ?.First();

    private static ConditionBaseAttribute? UnmetCondition(Type testClass, PlannedTest test) =>
        UnmetCondition(testClass) ?? UnmetCondition(MSTestFramework.MethodOf(testClass, test.TestName));

    private async Task EndAsync(string className)
    {
        List<(Type Class, List<PlannedTest> Tests)> ended;
        bool isLast;
        lock (_open)
        {
            // MSTest never cleans up a class in which it runs nothing.
            ended =
            [
                .. _open
                    .Where(entry =>
                        entry.Key == className
                        || entry.Value.Tests.All(test => UnmetCondition(entry.Value.Class, test) is not null)
                    )
                    .Select(entry => entry.Value),
            ];
            ended.ForEach(entry => _open.Remove(entry.Class.FullName!));
            isLast = _open.Count == 0;
            ended.ForEach(entry => ReportUnseen(entry.Class, entry.Tests));
        }

        await Task.WhenAll(
                ended.Select(entry => MSTestFramework.RunOf(entry.Class).Workers.EndAsync(TestInfo.NameOf(entry.Class)))
            )
            .ConfigureAwait(false);
        if (isLast)
        {
            await RunHost.CompleteAllAsync().ConfigureAwait(false);
        }
    }

    private void ReportUnseen(Type testClass, List<PlannedTest> tests)
    {
        foreach (var test in tests.Where(test => !_seen.ContainsKey((testClass, test.TestName))))
        {
            MSTestFramework
                .RunOf(testClass)
                .Workers.AddUnstarted(
                    TestInfo.OfMethod(
                        testClass,
                        MSTestFramework.MethodOf(testClass, test.TestName),
                        null,
                        test.TestDisplayName
                    ),
                    UnmetCondition(testClass, test) is { } condition
                        ? TestOutcome.Skipped(condition.IgnoreMessage ?? "")
                        : TestOutcome.Failed(
                            new FrameworkFailure(
                                "The test did not start, as when [ClassInitialize] fails. "
                                    + "MSTest's output has the cause."
                            )
                        )
                );
        }
    }
}
