using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;

namespace Fluent.Browser.Analyzers;

/// <summary>Keeps xUnit from asking for the test's token on each command, which stops with its test anyway.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
internal sealed class TestTokenSuppressor : DiagnosticSuppressor
{
    private static readonly SuppressionDescriptor Rule = new(
        "FB3001",
        "xUnit1051",
        "The commands of a BrowserTest stop with it, without being given a token."
    );

    public override ImmutableArray<SuppressionDescriptor> SupportedSuppressions { get; } = ImmutableArray.Create(Rule);

    public override void ReportSuppressions(SuppressionAnalysisContext context)
    {
        foreach (var diagnostic in context.ReportedDiagnostics)
        {
            if (IsOnCommandOfBrowserTest(diagnostic.Location, context))
            {
                context.ReportSuppression(Suppression.Create(Rule, diagnostic));
            }
        }
    }

    private static bool IsOnCommandOfBrowserTest(Location location, SuppressionAnalysisContext context)
    {
        var token = context.CancellationToken;
        var node = location.SourceTree?.GetRoot(token).FindNode(location.SourceSpan, getInnermostNodeForTie: true);
        if (node?.FirstAncestorOrSelf<InvocationExpressionSyntax>() is not { } call)
        {
            return false;
        }

        var model = context.GetSemanticModel(call.SyntaxTree);
        var testClass = model.GetEnclosingSymbol(call.SpanStart, token)?.ContainingType;
        return model.GetOperation(call, token) is IInvocationOperation invocation
            && invocation.IsCommand()
            && testClass?.DerivesFrom("Fluent.Browser.Xunit.BrowserTest") == true;
    }
}
