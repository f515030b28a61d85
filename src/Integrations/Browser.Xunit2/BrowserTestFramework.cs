using System.Reflection;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace Fluent.Browser.Xunit2;

/// <summary>
/// xUnit's own framework, but for the tests of a <see cref="BrowserTest"/>. A generated attribute of the test assembly
/// names it.
/// </summary>
internal sealed class BrowserTestFramework(IMessageSink diagnostics) : XunitTestFramework(diagnostics)
{
    protected override ITestFrameworkExecutor CreateExecutor(AssemblyName assemblyName) =>
        new Executor(assemblyName, SourceInformationProvider, DiagnosticMessageSink);

    private sealed class Executor(AssemblyName name, ISourceInformationProvider sources, IMessageSink diagnostics)
        : XunitTestFrameworkExecutor(name, sources, diagnostics)
    {
        // xUnit learns of the end from a message, so there is no task to return.
        protected override async void RunTestCases(
            IEnumerable<IXunitTestCase> testCases,
            IMessageSink executionMessageSink,
            ITestFrameworkExecutionOptions executionOptions
        )
        {
            using var runner = new AssemblyRunner(
                TestAssembly,
                BrowserTestCase.WrapOurs(testCases),
                DiagnosticMessageSink,
                executionMessageSink,
                executionOptions
            );
            await runner.RunAsync().ConfigureAwait(true);
        }
    }

    private sealed class AssemblyRunner(
        ITestAssembly assembly,
        IEnumerable<IXunitTestCase> testCases,
        IMessageSink diagnostics,
        IMessageSink results,
        ITestFrameworkExecutionOptions options
    ) : XunitTestAssemblyRunner(assembly, testCases, diagnostics, results, options)
    {
        protected override IMessageBus CreateMessageBus() => new CleanUpBus(base.CreateMessageBus());

        protected override async Task BeforeTestAssemblyFinishedAsync()
        {
            await RunHost.CompleteAllAsync().ConfigureAwait(true);
            await base.BeforeTestAssemblyFinishedAsync().ConfigureAwait(true);
        }
    }
}
