using Microsoft.CodeAnalysis;

namespace Fluent.Browser.Analyzers;

/// <summary>What the analyzers report. The package's targets keep the warnings from becoming errors.</summary>
internal static class Rules
{
    private const string Category = "Fluent.Browser";

    public static DiagnosticDescriptor NotAwaited { get; } =
        new(
            "FB1001",
            "Await the call",
            "{0} is never awaited, so the test goes on without it and does not see it fail",
            Category,
            DiagnosticSeverity.Warning,
            isEnabledByDefault: true
        );

    public static DiagnosticDescriptor NoMatcher { get; } =
        new(
            "FB1002",
            "End the expectation with a matcher",
            "This expectation has no matcher, so it checks nothing. End it with one, such as ToExistAsync().",
            Category,
            DiagnosticSeverity.Warning,
            isEnabledByDefault: true
        );

    public static DiagnosticDescriptor OtherXunitFramework { get; } =
        new(
            "FB2001",
            "Browser tests need their own xUnit 2 test framework",
            "Browser tests cannot run under {0}. Move them to a project without that [assembly: TestFramework], "
                + "or to xunit.v3 and Fluent.Browser.Xunit.",
            Category,
            DiagnosticSeverity.Error,
            isEnabledByDefault: true
        );

    public static DiagnosticDescriptor RunNotEnded { get; } =
        new(
            "FB2002",
            "End the browser run in [AssemblyCleanup]",
            "This version of MSTest does not say when a run ends, so the reports would be lost. "
                + "Update MSTest, or add \"await Fluent.Browser.MSTest.BrowserRun.EndAsync();\" to {0}.",
            Category,
            DiagnosticSeverity.Error,
            isEnabledByDefault: true
        );
}
