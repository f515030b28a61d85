using System.Collections.Immutable;
using Fluent.Browser.Analyzers;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Editing;
using Microsoft.CodeAnalysis.Simplification;

namespace Fluent.Browser.CodeFixes;

/// <summary>Awaits a forgotten call, and turns a <c>void</c> method around it into an <c>async Task</c>.</summary>
[ExportCodeFixProvider(LanguageNames.CSharp)]
[System.Composition.Shared]
internal sealed class AwaitCallFix : CodeFixProvider
{
    private const string Title = "Await the call";

    public override ImmutableArray<string> FixableDiagnosticIds { get; } = ImmutableArray.Create(Rules.NotAwaited.Id);

    public override FixAllProvider GetFixAllProvider() =>
        FixAllProvider.Create(
            async (context, document, diagnostics) =>
                await FixAsync(document, diagnostics, context.CancellationToken).ConfigureAwait(false)
        );

    public override async Task RegisterCodeFixesAsync(CodeFixContext context)
    {
        var model = await context.Document.GetSemanticModelAsync(context.CancellationToken).ConfigureAwait(false);
        if (Awaitable(context.Diagnostics[0], model!, context.CancellationToken) is not null)
        {
            context.RegisterCodeFix(
                CodeAction.Create(Title, token => FixAsync(context.Document, context.Diagnostics, token), Title),
                context.Diagnostics
            );
        }
    }

    private static async Task<Document> FixAsync(
        Document document,
        ImmutableArray<Diagnostic> diagnostics,
        CancellationToken cancellationToken
    )
    {
        var editor = await DocumentEditor.CreateAsync(document, cancellationToken).ConfigureAwait(false);
        var calls = diagnostics
            .Select(diagnostic => Awaitable(diagnostic, editor.SemanticModel, cancellationToken))
            .OfType<ExpressionSyntax>()
            .OrderByDescending(call => call.SpanStart)
            .ToList();
        foreach (var call in calls)
        {
            editor.ReplaceNode(call, (current, _) =>
                SyntaxFactory.AwaitExpression((ExpressionSyntax)current.WithoutTrivia()).WithTriviaFrom(current)
            );
        }

        var task = editor
            .Generator.TypeExpression(editor.SemanticModel.Compilation.GetTypeByMetadataName(typeof(Task).FullName)!)
            .WithAdditionalAnnotations(Simplifier.AddImportsAnnotation);
        var owners = calls.Select(call => OwnerOf(call, editor.SemanticModel, cancellationToken)!);
        foreach (
            var owner in owners.Where(owner => !owner.IsAsync).Distinct<IMethodSymbol>(SymbolEqualityComparer.Default)
        )
        {
            if (
                await owner.DeclaringSyntaxReferences[0].GetSyntaxAsync(cancellationToken).ConfigureAwait(false)
                is MethodDeclarationSyntax method
            )
            {
                editor.SetType(method, task);
                editor.SetModifiers(method, editor.Generator.GetModifiers(method).WithAsync(true));
            }
        }

        return editor.GetChangedDocument();
    }

    /// <returns>Null where an <c>await</c> would not compile, or the call may give no task.</returns>
    private static InvocationExpressionSyntax? Awaitable(
        Diagnostic diagnostic,
        SemanticModel model,
        CancellationToken token
    )
    {
        var node = model
            .SyntaxTree.GetRoot(token)
            .FindNode(diagnostic.Location.SourceSpan, getInnermostNodeForTie: true);
        if (node is not InvocationExpressionSyntax call || OwnerOf(call, model, token) is not { } owner)
        {
            return null;
        }

        var isTopLevel = owner.Name == WellKnownMemberNames.TopLevelStatementsEntryPointMethodName;
        var canBecomeAsync = owner is { MethodKind: MethodKind.Ordinary, ReturnsVoid: true, IsOverride: false };
        return owner.IsAsync || isTopLevel || canBecomeAsync ? call : null;
    }

    private static IMethodSymbol? OwnerOf(SyntaxNode call, SemanticModel model, CancellationToken token) =>
        model.GetEnclosingSymbol(call.SpanStart, token) as IMethodSymbol;
}
