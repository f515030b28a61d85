using System.Reflection;
using Xunit.Abstractions;
using Xunit.Sdk;

namespace Fluent.Browser.Xunit2;

/// <summary>What xUnit hands a test case to run with.</summary>
internal sealed record CaseContext(
    IXunitTestCase Case,
    object[] ConstructorArguments,
    IMessageBus Bus,
    ExceptionAggregator Aggregator,
    CancellationTokenSource Cancellation
);

/// <summary>Runs a fact, or a row that was known at discovery, with a <see cref="BrowserTestRunner"/>.</summary>
internal sealed class FactRunner(CaseContext context)
    : XunitTestCaseRunner(
        context.Case,
        context.Case.DisplayName,
        context.Case.SkipReason,
        context.ConstructorArguments,
        context.Case.TestMethodArguments,
        context.Bus,
        context.Aggregator,
        context.Cancellation
    )
{
    protected override XunitTestRunner CreateTestRunner(
        ITest test,
        IMessageBus messageBus,
        Type testClass,
        object[] constructorArguments,
        MethodInfo testMethod,
        object[] testMethodArguments,
        string skipReason,
        IReadOnlyList<BeforeAfterTestAttribute> beforeAfterAttributes,
        ExceptionAggregator aggregator,
        CancellationTokenSource cancellationTokenSource
    ) =>
        new BrowserTestRunner(
            context,
            test,
            testMethod,
            testMethodArguments,
            skipReason,
            beforeAfterAttributes,
            aggregator
        );
}

/// <summary>Runs the rows of a theory that are known only now, each with a <see cref="BrowserTestRunner"/>.</summary>
internal sealed class TheoryRunner(CaseContext context, IMessageSink diagnostics)
    : XunitTheoryTestCaseRunner(
        context.Case,
        context.Case.DisplayName,
        context.Case.SkipReason,
        context.ConstructorArguments,
        diagnostics,
        context.Bus,
        context.Aggregator,
        context.Cancellation
    )
{
    protected override XunitTestRunner CreateTestRunner(
        ITest test,
        IMessageBus messageBus,
        Type testClass,
        object[] constructorArguments,
        MethodInfo testMethod,
        object[] testMethodArguments,
        string skipReason,
        IReadOnlyList<BeforeAfterTestAttribute> beforeAfterAttributes,
        ExceptionAggregator aggregator,
        CancellationTokenSource cancellationTokenSource
    ) =>
        new BrowserTestRunner(
            context,
            test,
            testMethod,
            testMethodArguments,
            skipReason,
            beforeAfterAttributes,
            aggregator
        );
}
