using System.Collections.Concurrent;
using System.Diagnostics;
using System.Runtime.CompilerServices;
using Xunit;
using Xunit.Sdk;
using Xunit.v3;

namespace Fluent.Browser.Xunit;

/// <summary>Runs the tests of a <see cref="BrowserTest"/> as attempts, and all others as xUnit does.</summary>
[StackTraceHidden]
internal sealed class BrowserTestRunner : XunitTestRunner
{
    private static readonly BrowserTestRunner Shared = new();
    private static readonly ConditionalWeakTable<ITest, TestExecution> Executions = [];
    private static readonly ConcurrentDictionary<Type, bool> SeenClasses = new();

    /// <summary>
    /// Takes the place of the default runner. Nothing else lets a base class repeat a plain <c>[Fact]</c>, or stop
    /// waiting for one.
    /// </summary>
    public static void Install() => Instance = Shared;

    /// <summary>Whether any test of the class has come here since this was last asked.</summary>
    public static bool TakeHasSeen(Type testClass) => SeenClasses.TryRemove(testClass, out _);

    public static Task StartAsync(BrowserTest instance) =>
        TestContext.Current.Test is { } test && Executions.TryGetValue(test, out var execution)
            ? instance.StartAsync(execution)
            : throw new InvalidOperationException(
                $"{instance.GetType().Name} must be run by xUnit's own test runner, and an extension has replaced that."
            );

    protected override ValueTask<bool> OnTestStarting(XunitTestRunnerContext ctxt)
    {
        SeenClasses[ClassOf(ctxt)] = true;
        return base.OnTestStarting(ctxt);
    }

    protected override async ValueTask<TimeSpan> RunTest(XunitTestRunnerContext ctxt)
    {
        if (!IsOurs(ctxt))
        {
            return await base.RunTest(ctxt).ConfigureAwait(true);
        }

        var execution = new TestExecution(RunOf(ctxt), XunitFramework.Describe(ctxt.Test));
        Executions.AddOrUpdate(ctxt.Test, execution);
        var elapsed = TimeSpan.Zero;
        do
        {
            ctxt.Aggregator.Clear();
            elapsed += await ctxt.Aggregator.RunAsync(() => base.RunTest(ctxt), TimeSpan.Zero).ConfigureAwait(true);
        } while (await execution.EndAttemptAsync(OutcomeOf(ctxt)).ConfigureAwait(true));

        if (execution.FailureNotes is { } notes && ctxt.Aggregator.ToException() is { } failure)
        {
            ctxt.Aggregator.Clear();
            ctxt.Aggregator.Add(FailureWithNotes.Of(failure, notes));
        }

        foreach (var file in execution.Attachments)
        {
            TestContext.Current.AddAttachment(
                Path.GetFileNameWithoutExtension(file.Path),
                await File.ReadAllBytesAsync(file.Path).ConfigureAwait(true),
                file.MediaType
            );
        }

        return elapsed;
    }

    protected override ValueTask<TimeSpan> InvokeTest(XunitTestRunnerContext ctxt, object? testClassInstance)
    {
        var method = ctxt.Test.TestMethod.Method;
        var arguments = ctxt.Test.TestMethodArguments;

        // xUnit explains a method that it cannot call.
        if (
            testClassInstance is not BrowserTest instance
            || AsyncUtility.IsAsyncVoid(method)
            || method.GetParameters().Length != arguments.Length
        )
        {
            return base.InvokeTest(ctxt, testClassInstance);
        }

        return ExecutionTimer.MeasureAsync(() =>
            ctxt.Aggregator.RunAsync(async () =>
            {
                await (instance.HasStarted ? Task.CompletedTask : StartAsync(instance)).ConfigureAwait(true);
                await instance.RunBodyAsync(() => instance.InvokeAsync(method, arguments)).ConfigureAwait(false);
            })
        );
    }

    protected override ValueTask<(bool Continue, TestResultState ResultState)> OnTestSkipped(
        XunitTestRunnerContext ctxt,
        string skipReason,
        decimal executionTime,
        string output,
        string[]? warnings
    )
    {
        if (IsOurs(ctxt) && !Executions.TryGetValue(ctxt.Test, out _))
        {
            RunOf(ctxt).Workers.AddUnstarted(XunitFramework.Describe(ctxt.Test), TestOutcome.Skipped(skipReason));
        }

        return base.OnTestSkipped(ctxt, skipReason, executionTime, output, warnings);
    }

    private static Type ClassOf(XunitTestRunnerContext ctxt) => XunitFramework.TypeOf(ctxt.Test.TestMethod.TestClass);

    private static bool IsOurs(XunitTestRunnerContext ctxt) =>
        !ctxt.Test.TestMethod.Method.IsStatic && ClassOf(ctxt).IsAssignableTo(typeof(BrowserTest));

    private static TestRun RunOf(XunitTestRunnerContext ctxt) => XunitFramework.RunOf(ClassOf(ctxt));

    private static TestOutcome OutcomeOf(XunitTestRunnerContext ctxt) =>
        ctxt.Aggregator.ToException() is not { } error ? TestOutcome.Passed
        : ctxt.GetSkipReason(error) is { } reason ? TestOutcome.Skipped(reason)
        : TestOutcome.Failed(error);
}
