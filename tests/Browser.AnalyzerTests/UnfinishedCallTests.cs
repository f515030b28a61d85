using System.Collections.Immutable;
using Fluent.Browser.Analyzers;
using Fluent.Browser.CodeFixes;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace AnalyzerTests;

public sealed class UnfinishedCallTests : IDisposable
{
    private static readonly MetadataReference[] References =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")!)
            .Split(Path.PathSeparator)
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    private readonly AdhocWorkspace _workspace = new();

    private static CancellationToken Token => TestContext.Current.CancellationToken;

    public void Dispose() => _workspace.Dispose();

    [Theory]
    [InlineData("Expect(page).ToHaveTitleAsync(\"a\");", "FB1001")]
    [InlineData("Expect(users.Find(\"a\")).Not.ToExistAsync();", "FB1001")]
    [InlineData("page.Find(\"a\").ClickAsync();", "FB1001")]
    [InlineData("page.GetTitleAsync().ConfigureAwait(false);", "FB1001")]
    [InlineData("page?.RefreshAsync();", "FB1001")]
    [InlineData("page.DisposeAsync();", "FB1001")]
    [InlineData("page.LogInAsync();", "FB1001")]
    [InlineData("Array.ForEach([page], each => each.RefreshAsync());", "FB1001")]
    [InlineData("Expect(page.Find(\"a\"));", "FB1002")]
    [InlineData("Expect(users).Not.Within(TimeSpan.Zero);", "FB1002")]
    [InlineData("_ = page.RefreshAsync();", "")]
    [InlineData("var later = Expect(page).ToHaveTitleAsync(\"a\");", "")]
    [InlineData("page.RefreshAsync().Wait();", "")]
    [InlineData("Task.Delay(1);", "")]
    [InlineData("Func<Task> run = async () => await page.RefreshAsync();", "")]
    public async Task Only_a_dropped_command_or_expectation_is_reported(string statement, string rule)
    {
        var diagnostics = await DiagnoseAsync(DocumentOf($"void Test() {{ {statement} }}"));

        string.Join(' ', diagnostics.Select(diagnostic => diagnostic.Id)).Should().Be(rule);
    }

    [Theory]
    [InlineData("async Task Test() { page.RefreshAsync(); }", "async Task Test() { await page.RefreshAsync(); }")]
    [InlineData("void Test() { page.RefreshAsync(); }", "async Task Test() { await page.RefreshAsync(); }")]
    [InlineData("public void Test() => page.LogInAsync();", "public async Task Test() => await page.LogInAsync();")]
    public async Task The_fix_awaits_the_call(string before, string after)
    {
        var fix = (await FixesAsync(DocumentOf(before))).Single();

        var change = (await fix.GetOperationsAsync(Token)).OfType<ApplyChangesOperation>().Single();
        var document = change.ChangedSolution.Projects.Single().Documents.Single();
        (await document.GetTextAsync(Token)).ToString().Should().Contain(after);
        (await DiagnoseAsync(document)).Should().BeEmpty();
    }

    [Fact]
    public async Task No_fix_is_offered_that_would_hide_the_call_in_an_async_void_lambda()
    {
        var document = DocumentOf("void Test() { Array.ForEach([page], each => each.RefreshAsync()); }");

        (await FixesAsync(document)).Should().BeEmpty();
    }

    private static async Task<ImmutableArray<Diagnostic>> DiagnoseAsync(Document document)
    {
        var compilation = (await document.Project.GetCompilationAsync(Token))!;
        compilation.GetDiagnostics(Token).Should().NotContain(found => found.Severity == DiagnosticSeverity.Error);
        return await compilation.WithAnalyzers([new UnfinishedCallAnalyzer()]).GetAnalyzerDiagnosticsAsync(Token);
    }

    private static async Task<List<CodeAction>> FixesAsync(Document document)
    {
        var fixes = new List<CodeAction>();
        var diagnostic = (await DiagnoseAsync(document)).Single();
        await new AwaitCallFix().RegisterCodeFixesAsync(
            new CodeFixContext(document, diagnostic, (fix, _) => fixes.Add(fix), Token)
        );
        return fixes;
    }

    private Document DocumentOf(string member) =>
        _workspace
            .AddProject("Tests", LanguageNames.CSharp)
            .WithCompilationOptions(new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary))
            .WithMetadataReferences(References)
            .AddDocument(
                "Tests.cs",
                $$"""
                using System;
                using System.Threading.Tasks;
                using Fluent.Browser;
                using Fluent.Browser.Multiremote;
                using static Fluent.Browser.Expect.Expectations;

                static class Commands
                {
                    public static Task LogInAsync(this IBrowser browser) => Task.CompletedTask;
                }

                class Tests(IBrowser page, IMultiBrowser users)
                {
                    {{member}}
                }
                """
            );
}
