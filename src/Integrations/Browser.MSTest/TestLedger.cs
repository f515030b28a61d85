using System.Reflection;
using System.Runtime.CompilerServices;

namespace Fluent.Browser.MSTest;

/// <summary>
/// Compares MSTest's plan with what has run, to report the tests that it never started, and to know when the run is
/// over. Where there is no plan, <see cref="BrowserRun"/> ends the run.
/// </summary>
internal sealed class TestLedger
{
    private static readonly ConditionalWeakTable<TestRun, TestLedger> ByRun = [];

    private readonly TestRun _run;
    private readonly Lock _lock = new();
    private readonly HashSet<(Type Class, string Method)> _seen = [];
    private readonly HashSet<Type> _ended = [];
    private Dictionary<Type, List<PlannedMethod>>? _open;

    private TestLedger(TestRun run) => _run = run;

    public static TestLedger Of(TestRun run) => ByRun.GetValue(run, _ => new TestLedger(run));

    /// <summary>MSTest skips the base class's clean-up once the class's own has thrown.</summary>
    public static void ReportUnendedClasses()
    {
        foreach (var (run, ledger) in ByRun)
        {
            lock (ledger._lock)
            {
                foreach (var testClass in ledger._seen.Select(seen => seen.Class).Where(ledger._ended.Add))
                {
                    var failure = new FrameworkFailure(
                        "Its [ClassCleanup] did not end. MSTest's output has the cause."
                    );
                    run.ReportTearDown(TestInfo.NameOf(testClass), failure);
                }
            }
        }
    }

    public void NoteSeen(Type testClass, string method)
    {
        lock (_lock)
        {
            _seen.Add((testClass, method));
        }
    }

    public async Task EndAsync(Type testClass)
    {
        Dictionary<Type, List<PlannedMethod>> ended;
        bool isLast;
        lock (_lock)
        {
            _ended.Add(testClass);
            _open ??= TestPlan.Read(testClass.Assembly);
            ended = _open is null ? new() { [testClass] = Guess(testClass) } : Close(_open, testClass);
            isLast = _open is { Count: 0 };
            foreach (var (endedClass, tests) in ended)
            {
                ReportUnseen(endedClass, tests);
            }
        }

        await Task.WhenAll(ended.Keys.Select(type => _run.Workers.EndAsync(TestInfo.NameOf(type))))
            .ConfigureAwait(false);
        if (isLast)
        {
            await _run.CompleteAsync().ConfigureAwait(false);
        }
    }

    /// <summary>Takes the class, and those in which MSTest runs nothing, since it never cleans them up.</summary>
    private static Dictionary<Type, List<PlannedMethod>> Close(Dictionary<Type, List<PlannedMethod>> open, Type ended)
    {
        var closed = open.Where(entry =>
                entry.Key == ended || entry.Value.All(test => UnmetCondition(entry.Key, test) is not null)
            )
            .ToDictionary();
        foreach (var testClass in closed.Keys)
        {
            open.Remove(testClass);
        }

        return closed;
    }

    private static ConditionBaseAttribute? UnmetCondition(MemberInfo member) =>
        member
            .GetCustomAttributes<ConditionBaseAttribute>()
            .GroupBy(condition => condition.GroupName)
            .FirstOrDefault(group =>
                group.All(condition => condition.IsConditionMet != (condition.Mode == ConditionMode.Include))
            )
            ?.First();

    private static ConditionBaseAttribute? UnmetCondition(Type testClass, PlannedMethod test) =>
        UnmetCondition(testClass) ?? UnmetCondition(test.Method);

    /// <summary>
    /// Without a plan, a test that did not run may have been filtered out. It is reported only if it is ignored, or if
    /// no test of its class ran.
    /// </summary>
    private List<PlannedMethod> Guess(Type testClass)
    {
        var anyRan = _seen.Any(seen => seen.Class == testClass);
        return [.. TestPlan.AllOf(testClass).Where(test => !anyRan || UnmetCondition(testClass, test) is not null)];
    }

    private void ReportUnseen(Type testClass, List<PlannedMethod> tests)
    {
        const string NotStarted =
            "The test did not start, as when [ClassInitialize] fails. MSTest's output has the cause.";
        foreach (var test in tests.Where(test => !_seen.Contains((testClass, test.Method.Name))))
        {
            _run.Workers.AddUnstarted(
                TestInfo.OfMethod(testClass, test.Method, null, test.DisplayName),
                UnmetCondition(testClass, test) is { } condition
                    ? TestOutcome.Skipped(condition.IgnoreMessage ?? "")
                    : TestOutcome.Failed(new FrameworkFailure(NotStarted))
            );
        }
    }
}
