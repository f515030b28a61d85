using System.Diagnostics;
using NUnit.Framework;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;
using NUnit.Framework.Internal.Commands;

namespace Fluent.Browser.NUnit;

/// <summary>
/// The method of one test case. It also poses as a repeating attribute, which NUnit puts around the fixture's
/// construction, so each attempt has a new instance.
/// </summary>
[StackTraceHidden]
internal sealed class TestBody(IMethodInfo inner) : WrappedMethod(inner), IRepeatTest
{
    private static readonly Lock Lock = new();

    private TestExecution? _execution;
    private Exception? _thrown;

    /// <summary>Whether the run knows of the test, since it ran or was reported as not started.</summary>
    public bool IsReported { get; set; }

    /// <summary>Wraps a test's method, unless that has been done.</summary>
    /// <returns>Null for anything but a browser test.</returns>
    public static TestBody? Of(ITest test)
    {
        if (
            test is not TestMethod { Method.IsStatic: false } method
            || !typeof(BrowserTest).IsAssignableFrom(test.TypeInfo?.Type)
        )
        {
            return null;
        }

        lock (Lock)
        {
            var body = method.Method as TestBody ?? new TestBody(method.Method);
            method.Method = body;
            return body;
        }
    }

    public override T[] GetCustomAttributes<T>(bool inherit) =>
        typeof(T) == typeof(IRepeatTest)
            ? [(this as T)!, .. base.GetCustomAttributes<T>(inherit)]
            : base.GetCustomAttributes<T>(inherit);

    public TestCommand Wrap(TestCommand command) => new Attempts(command, this);

    public void Start(BrowserTest instance)
    {
        if (instance.HasStarted)
        {
            throw new InvalidOperationException(
                $"{instance.GetType().Name} must keep LifeCycle.InstancePerTestCase, "
                    + "since each test has a browser of its own."
            );
        }

        _thrown = Failures.CatchAsync(() => instance.StartAsync(_execution!)).GetAwaiter().GetResult();
        Failures.ThrowIfAny(_thrown);
    }

    protected override async Task RunAsync(BrowserTest instance, Func<Task> method)
    {
        SuccessException? earlyPass = null;
        _thrown = await Failures
            .CatchAsync(() =>
                instance.RunBodyAsync(async () =>
                {
                    try
                    {
                        await method().ConfigureAwait(false);
                    }
                    catch (SuccessException pass)
                    {
                        earlyPass = pass;
                    }
                })
            )
            .ConfigureAwait(false);
        Failures.ThrowIfAny(_thrown ?? earlyPass);
    }

    private sealed class Attempts(TestCommand command, TestBody body) : DelegatingTestCommand(command)
    {
        public override TestResult Execute(TestExecutionContext context)
        {
            var execution = body._execution = new TestExecution(
                NUnitFramework.RunOf(Test),
                NUnitFramework.Describe(Test)
            );
            body.IsReported = true;
            while (execution.EndAttemptAsync(Attempt(context)).GetAwaiter().GetResult())
            {
                context.CurrentResult = Test.MakeTestResult();
                context.CurrentRepeatCount++;
            }

            if (execution.FailureNotes is { } notes)
            {
                Explain(context, notes);
            }

            foreach (var file in execution.Attachments)
            {
                TestContext.AddTestAttachment(file.Path, file.Name);
            }

            return context.CurrentResult;
        }

        /// <summary>
        /// Replaces the result, since a runner would print the whole stack of each assertion in it again. The message
        /// has their words.
        /// </summary>
        private void Explain(TestExecutionContext context, string notes)
        {
            var result = context.CurrentResult;
            string?[] stacks =
            [
                body._thrown is { } thrown ? StackText.Of(thrown) : StackText.Of(result.StackTrace),
                .. result.AssertionResults.Select(assertion => StackText.Of(assertion.StackTrace)),
            ];
            var frames = string.Join('\n', stacks).Split('\n', StringSplitOptions.RemoveEmptyEntries).Distinct();

            var explained = context.CurrentResult = Test.MakeTestResult();
            explained.SetResult(
                result.ResultState,
                $"{result.Message?.TrimEnd()}\n\n{notes}",
                string.Join('\n', frames)
            );
            explained.OutWriter.Write(result.Output);
            foreach (var file in result.TestAttachments.Where(file => File.Exists(file.FilePath)))
            {
                TestContext.AddTestAttachment(file.FilePath, file.Description);
            }
        }

        private TestOutcome Attempt(TestExecutionContext context)
        {
            body._thrown = null;
            try
            {
                context.CurrentResult = innerCommand.Execute(context);
            }
            catch (Exception error)
            {
                context.CurrentResult.RecordException(error);
            }

            return NUnitFramework.OutcomeOf(context.CurrentResult, body._thrown);
        }
    }
}
