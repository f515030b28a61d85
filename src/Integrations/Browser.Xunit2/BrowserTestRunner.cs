using System.Diagnostics;
using System.Reflection;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace Fluent.Browser.Xunit2;

/// <summary>Runs one test as attempts, and gives xUnit the result of the last.</summary>
[StackTraceHidden]
internal sealed class BrowserTestRunner(
    CaseContext context,
    ITest test,
    MethodInfo method,
    object[] arguments,
    string skipReason,
    IReadOnlyList<BeforeAfterTestAttribute> attributes,
    ExceptionAggregator failures
)
    : XunitTestRunner(
        test,
        context.Bus,
        Xunit2Framework.ClassOf(context.Case),
        context.ConstructorArguments,
        method,
        arguments,
        skipReason,
        attributes,
        new ExceptionAggregator(failures),
        context.Cancellation
    )
{
    private static readonly AsyncLocal<BrowserTestRunner?> Ambient = new();

    private readonly List<string> _warnings = [];
    private TestExecution? _execution;

    private TestInfo Info => TestInfo.OfMethod(TestClass, TestMethod, TestMethodArguments, DisplayName);

    public static void Warn(string message) => Ambient.Value?._warnings.Add($"Warning: {message}");

    protected override void AfterTestStarting()
    {
        // xUnit will not invoke a test that is skipped, or whose fixture has failed.
        var run = Xunit2Framework.RunOf(TestClass);
        if (!string.IsNullOrEmpty(SkipReason))
        {
            run.Workers.AddUnstarted(Info, TestOutcome.Skipped(SkipReason));
        }
        else if (Aggregator.ToException() is { } failure)
        {
            run.Workers.AddUnstarted(Info, TestOutcome.Failed(failure));
        }
    }

    /// <summary>xUnit 2 has no attachments or warnings, so they go into the test's output.</summary>
    protected override async Task<Tuple<decimal, string>> InvokeTestAsync(ExceptionAggregator aggregator)
    {
        Ambient.Value = this;
        var (seconds, output) = await base.InvokeTestAsync(aggregator).ConfigureAwait(true);
        var files = _execution?.Attachments.Select(file => $"{file.Name}: {file.Path}") ?? [];
        var lines = _warnings.Concat(files).Select(line => line + Environment.NewLine);
        return Tuple.Create(seconds, output + string.Concat(lines));
    }

    protected override async Task<decimal> InvokeTestMethodAsync(ExceptionAggregator aggregator)
    {
        var execution = _execution = new TestExecution(Xunit2Framework.RunOf(TestClass), Info);
        var seconds = 0m;
        Exception? error;
        TestOutcome outcome;
        do
        {
            var attempt = new ExceptionAggregator();
            var invoker = new Invoker(
                context with
                {
                    Aggregator = attempt,
                },
                Test,
                TestMethod,
                TestMethodArguments,
                BeforeAfterAttributes,
                execution
            );
            seconds += await attempt.RunAsync(invoker.RunAsync).ConfigureAwait(true);
            error = attempt.ToException();
            outcome = execution.Framework.OutcomeOf(error);
        } while (await execution.EndAttemptAsync(outcome).ConfigureAwait(true));

        if (error is not null)
        {
            aggregator.Add(
                outcome.SkipReason is { } reason
                    ? new SkipTestException(reason)
                    : FailureWithNotes.Of(error, execution.FailureNotes)
            );
        }

        return seconds;
    }

    [StackTraceHidden]
    private sealed class Invoker(
        CaseContext context,
        ITest test,
        MethodInfo method,
        object[] arguments,
        IReadOnlyList<BeforeAfterTestAttribute> attributes,
        TestExecution execution
    )
        : XunitTestInvoker(
            test,
            context.Bus,
            Xunit2Framework.ClassOf(context.Case),
            context.ConstructorArguments,
            method,
            arguments,
            attributes,
            context.Aggregator,
            context.Cancellation
        )
    {
        protected override object CreateTestClass()
        {
            var instance = (BrowserTest)base.CreateTestClass();
            instance.Execution = execution;
            return instance;
        }

        protected override object CallTestMethod(object testClassInstance) =>
            RunBodyAsync((BrowserTest)testClassInstance);

        private async Task RunBodyAsync(BrowserTest instance)
        {
            if (
                TestMethod.ReturnType == typeof(void)
                && TestMethod.IsDefined(typeof(System.Runtime.CompilerServices.AsyncStateMachineAttribute))
            )
            {
                throw new InvalidOperationException(
                    $"{TestMethod.Name} is async void, so nothing can wait for it. Make it return Task."
                );
            }

            // An override of InitializeAsync may not have called the base.
            await (instance.HasStarted ? Task.CompletedTask : instance.StartAsync(execution)).ConfigureAwait(true);
            await instance
                .RunBodyAsync(() => instance.InvokeAsync(TestMethod, TestMethodArguments))
                .ConfigureAwait(false);
        }
    }
}
