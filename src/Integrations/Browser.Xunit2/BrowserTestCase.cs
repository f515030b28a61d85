using System.Runtime.CompilerServices;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace Fluent.Browser.Xunit2;

/// <summary>Stands for a test case while it runs. Results name the case itself, so runners never see this.</summary>
/// <param name="casesLeft">How many cases of its class have yet to end.</param>
internal sealed class BrowserTestCase(IXunitTestCase inner, StrongBox<int> casesLeft)
    : global::Xunit.LongLivedMarshalByRefObject,
        IXunitTestCase
{
    public Exception InitializationException => inner.InitializationException;

    public IMethodInfo Method => inner.Method;

    public int Timeout => inner.Timeout;

    public string DisplayName => inner.DisplayName;

    public string SkipReason => inner.SkipReason;

    public ISourceInformation SourceInformation
    {
        get => inner.SourceInformation;
        set => inner.SourceInformation = value;
    }

    public ITestMethod TestMethod => inner.TestMethod;

    public object[] TestMethodArguments => inner.TestMethodArguments;

    public Dictionary<string, List<string>> Traits => inner.Traits;

    public string UniqueID => inner.UniqueID;

    public static List<IXunitTestCase> WrapOurs(IEnumerable<IXunitTestCase> testCases)
    {
        var all = testCases.ToList();
        var casesLeft = all.Where(IsOurs)
            .CountBy(Xunit2Framework.ClassOf)
            .ToDictionary(count => count.Key, count => new StrongBox<int>(count.Value));
        return all.ConvertAll(testCase =>
            IsOurs(testCase) ? new BrowserTestCase(testCase, casesLeft[Xunit2Framework.ClassOf(testCase)]) : testCase
        );
    }

    public async Task<RunSummary> RunAsync(
        IMessageSink diagnosticMessageSink,
        IMessageBus messageBus,
        object[] constructorArguments,
        ExceptionAggregator aggregator,
        CancellationTokenSource cancellationTokenSource
    )
    {
        using var bus = new ResultBus(messageBus);
        var context = new CaseContext(inner, constructorArguments, bus, aggregator, cancellationTokenSource);

        // By name, since the skippable cases are another package's. A case of any other kind runs by its own rules.
        var running = inner.GetType().Name switch
        {
            nameof(XunitTestCase) or "SkippableFactTestCase" => new FactRunner(context).RunAsync(),
            nameof(XunitTheoryTestCase) or "SkippableTheoryTestCase" => new TheoryRunner(
                context,
                diagnosticMessageSink
            ).RunAsync(),
            _ => inner.RunAsync(diagnosticMessageSink, bus, constructorArguments, aggregator, cancellationTokenSource),
        };
        var summary = await running.ConfigureAwait(true);
        summary.Failed -= bus.SkipsAmongFailures;
        summary.Skipped += bus.SkipsAmongFailures;
        if (Interlocked.Decrement(ref casesLeft.Value) == 0)
        {
            var testClass = Xunit2Framework.ClassOf(inner);
            await Xunit2Framework.RunOf(testClass).Workers.EndAsync(TestInfo.NameOf(testClass)).ConfigureAwait(true);
        }

        return summary;
    }

    public void Deserialize(IXunitSerializationInfo info) => inner.Deserialize(info);

    public void Serialize(IXunitSerializationInfo info) => inner.Serialize(info);

    private static bool IsOurs(IXunitTestCase testCase) =>
        !testCase.TestMethod.Method.IsStatic && typeof(BrowserTest).IsAssignableFrom(Xunit2Framework.ClassOf(testCase));
}
