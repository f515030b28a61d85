using System.ComponentModel;
using TUnit.Core;
using TUnit.Core.Enums;
using TUnit.Core.Interfaces;

namespace Fluent.Browser.TUnit;

/// <summary>
/// How a <see cref="BrowserTest"/> hears from TUnit. It is public for the code that TUnit generates, and not for use.
/// </summary>
[AttributeUsage(AttributeTargets.Class)]
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class BrowserTestEventsAttribute
    : Attribute,
        ITestDiscoveryEventReceiver,
        ITestRegisteredEventReceiver,
        ITestStartEventReceiver,
        ITestEndEventReceiver,
        ILastTestInClassEventReceiver,
        ILastTestInTestSessionEventReceiver
{
    // After the user's own attributes, so that their executor and their retries can be wrapped.
    int IEventReceiver.Order => int.MaxValue;

    // The browser is there before the class's first hook, and until its last has run.
    EventReceiverStage ITestStartEventReceiver.Stage => EventReceiverStage.Early;

    EventReceiverStage ITestEndEventReceiver.Stage => EventReceiverStage.Late;

    ValueTask ITestDiscoveryEventReceiver.OnTestDiscovered(DiscoveredTestContext context)
    {
        var ownLimit = context.TestDetails.RetryLimit;
        var ownRule = context.TestContext.Execution.RetryFunc;

        // How often to retry is known only once the test has its settings, so the limit is left to the rule.
        context.SetRetryLimit(short.MaxValue, async (test, error, failures) =>
            TestAttempts.Of(test).WillRetryAfter(error)
            || (
                failures <= ownLimit
                && (ownRule is null || await ownRule(test, Unwrapped(error), failures).ConfigureAwait(false))
            )
        );
        return default;
    }

    ValueTask ITestRegisteredEventReceiver.OnTestRegistered(TestRegisteredContext context)
    {
        context.SetTestExecutor(new BodyExecutor(context.DiscoveredTest.TestExecutor));
        return default;
    }

    ValueTask ITestStartEventReceiver.OnTestStart(TestContext context) => new(TestAttempts.Of(context).StartAsync());

    ValueTask ITestEndEventReceiver.OnTestEnd(TestContext context) => new(TestAttempts.Of(context).EndAsync());

    async ValueTask ILastTestInClassEventReceiver.OnLastTestInClass(ClassHookContext context, TestContext testContext)
    {
        // TUnit tells of every class, and not only of ours.
        if (RunHost.Find(context.ClassType.Assembly) is { } run)
        {
            var suites = context.Tests.Select(TUnitFramework.SuiteOf).Distinct();
            await Task.WhenAll(suites.Select(run.Workers.EndAsync)).ConfigureAwait(false);
        }
    }

    ValueTask ILastTestInTestSessionEventReceiver.OnLastTestInTestSession(
        TestSessionContext current,
        TestContext testContext
    ) => new(RunHost.CompleteAllAsync());

    /// <summary>A rule for retries may ask for the type of what the test threw.</summary>
    private static Exception Unwrapped(Exception error) => (error as FailureWithNotes)?.Failure ?? error;

    private sealed class BodyExecutor(ITestExecutor? own) : ITestExecutor
    {
        public ValueTask ExecuteTest(TestContext context, Func<ValueTask> action) =>
            new(TestAttempts.Of(context).RunBodyAsync(() => RunAsync(context, action)));

        private Task RunAsync(TestContext context, Func<ValueTask> action) =>
            own is null ? action().AsTask() : own.ExecuteTest(context, action).AsTask();
    }
}
