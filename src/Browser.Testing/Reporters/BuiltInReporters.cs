namespace Fluent.Browser.Testing;

/// <summary>The reporters that the settings can name.</summary>
internal static class BuiltInReporters
{
    public static IReadOnlyDictionary<string, Func<BrowserReporter>> ByName { get; } =
        new Dictionary<string, Func<BrowserReporter>>(StringComparer.OrdinalIgnoreCase)
        {
            ["spec"] = () => new SpecReporter(Terminal.Output),
            ["dot"] = () => new DotReporter(Terminal.Output),
            ["json"] = () => new JsonReporter(),
            ["junit"] = () => new JUnitReporter(Environment.GetEnvironmentVariable("CI_PROJECT_DIR")),
            ["allure"] = () => new AllureReporter(),
            ["html"] = () => new HtmlReporter(),
        };

    public static IReadOnlyList<BrowserReporter> Defaults() =>
        [ByName["spec"](), ByName["json"](), ByName["junit"](), ByName["html"]()];
}
