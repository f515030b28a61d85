using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Fluent.Browser.Analyzers;

/// <summary>Finds the statements that look like a step of a test, and let it pass whatever happens.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class UnfinishedCallAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        ImmutableArray.Create(Rules.NotAwaited, Rules.NoMatcher);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterOperationAction(Check, OperationKind.ExpressionStatement);
    }

    private static void Check(OperationAnalysisContext context)
    {
        var dropped = ((IExpressionStatementOperation)context.Operation).Operation;
        if (CallIn(dropped) is not { TargetMethod: var method } call || !call.IsCommand())
        {
            return;
        }

        var location = dropped.Syntax.GetLocation();
        if (method.ReturnType.IsTask())
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.NotAwaited, location, method.Name));
        }
        else if (IsExpectation(method.ReturnType))
        {
            context.ReportDiagnostic(Diagnostic.Create(Rules.NoMatcher, location));
        }
    }

    private static IInvocationOperation? CallIn(IOperation? operation) =>
        operation switch
        {
            IConditionalAccessOperation access => CallIn(access.WhenNotNull),
            IInvocationOperation { TargetMethod.Name: "ConfigureAwait" } configured => CallIn(configured.Instance),
            _ => operation as IInvocationOperation,
        };

    private static bool IsExpectation(ITypeSymbol type) =>
        type.IsOurs() && type.Name.EndsWith("Expectation", StringComparison.Ordinal);
}
