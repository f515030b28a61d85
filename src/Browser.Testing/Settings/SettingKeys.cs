using System.Reflection;
using Microsoft.Extensions.Logging;
using static Fluent.Browser.Testing.SettingValues;

namespace Fluent.Browser.Testing;

/// <summary>Every key, and what its value does to the settings.</summary>
internal static class SettingKeys
{
    private const string HeadlessShell = "chrome-headless-shell";

    private static readonly Dictionary<string, string> BrowserNames = new()
    {
        ["chrome"] = "chrome",
        ["chromium"] = "chrome",
        [HeadlessShell] = HeadlessShell,
        ["edge"] = "MicrosoftEdge",
        ["firefox"] = "firefox",
        ["safari"] = "safari",
    };

    private static readonly Dictionary<string, TraceMode> TraceModes = new(NamesOf<TraceMode>())
    {
        ["false"] = TraceMode.Off,
        ["true"] = TraceMode.OnFailure,
    };

    /// <summary>In the order in which they apply: <c>browser</c> changes what <c>capabilities</c> has set.</summary>
    public static OrderedDictionary<string, Func<BrowserSettings, string, BrowserSettings>> All(Assembly assembly) =>
        new(StringComparer.OrdinalIgnoreCase)
        {
            ["formatVersion"] = (settings, value) =>
                Number(value, least: 1) == 1
                    ? settings
                    : throw new FormatException("This version of the library reads format 1. Update it."),
            ["capabilities"] = (settings, value) => settings with { Capabilities = Capabilities.FromJson(value) },
            ["browser"] = (settings, value) =>
                settings with
                {
                    Capabilities = WithBrowser(settings.Capabilities, OneOf(value, BrowserNames)),
                },
            ["headless"] = (settings, value) => settings with { Headless = Flag(value) },
            ["server"] = (settings, value) =>
                settings with
                {
                    Options = settings.Options with { Server = Url(value, "http", "https") },
                },
            ["protocol"] = (settings, value) =>
                settings with
                {
                    Options = settings.Options with { Protocol = OneOf(value, NamesOf<AutomationProtocol>()) },
                },
            ["baseUrl"] = (settings, value) =>
                settings with
                {
                    Options = settings.Options with { BaseUrl = Url(value, "http", "https", "file") },
                },
            ["strict"] = (settings, value) =>
                settings with
                {
                    Options = settings.Options with { Strict = Flag(value) },
                },
            ["testIdAttribute"] = (settings, value) =>
                settings with
                {
                    Options = settings.Options with { TestIdAttribute = value },
                },
            ["baselineFolder"] = (settings, value) =>
                settings with
                {
                    Options = settings.Options with { BaselineFolder = Path.GetFullPath(value, ProjectFolder.Find()) },
                },
            ["waitTimeout"] = (settings, value) =>
                settings with
                {
                    Options = settings.Options with { WaitTimeout = Duration(value) },
                },
            ["slowMotion"] = (settings, value) =>
                settings with
                {
                    Options = settings.Options with { SlowMotion = Duration(value) },
                },
            ["inspectorPort"] = (settings, value) =>
                settings with
                {
                    Options = settings.Options with { Inspector = new() { Port = Number(value, least: 1) } },
                },
            ["debug"] = (settings, value) => settings with { Debug = Flag(value) },
            ["testTimeout"] = (settings, value) => settings with { TestTimeout = Duration(value) },
            ["hookTimeout"] = (settings, value) => settings with { HookTimeout = Duration(value) },
            ["stepTimeout"] = (settings, value) => settings with { StepTimeout = Duration(value) },
            ["retries"] = (settings, value) => settings with { Retries = Number(value, least: 0) },
            ["hookRetries"] = (settings, value) => settings with { HookRetries = Number(value, least: 0) },
            ["stepRetries"] = (settings, value) => settings with { StepRetries = Number(value, least: 0) },
            ["maxInstances"] = (settings, value) => settings with { MaxInstances = Number(value, least: 1) },
            ["failOnUnawaitedMatcher"] = (settings, value) => settings with { FailOnUnawaitedMatcher = Flag(value) },
            ["failOnPageError"] = (settings, value) => settings with { FailOnPageError = Flag(value) },
            ["reportPageProblems"] = (settings, value) => settings with { ReportPageProblems = Flag(value) },
            ["shard"] = (settings, value) => settings with { Shard = ShardOf(value) },
            ["trace"] = (settings, value) => settings with { Trace = OneOf(value, TraceModes) },
            ["traceBodies"] = (settings, value) =>
                settings with
                {
                    TraceOptions = settings.TraceOptions with { IncludeBodies = Flag(value) },
                },
            ["traceDom"] = (settings, value) =>
                settings with
                {
                    TraceOptions = settings.TraceOptions with { IncludeDom = Flag(value) },
                },
            ["traceSource"] = (settings, value) =>
                settings with
                {
                    TraceOptions = settings.TraceOptions with { IncludeSource = Flag(value) },
                },
            ["traceTranscript"] = (settings, value) =>
                settings with
                {
                    TraceOptions = settings.TraceOptions with { WriteTranscript = Flag(value) },
                },
            ["logLevel"] = (settings, value) => settings with { LogLevel = OneOf(value, NamesOf<LogLevel>()) },
            ["users"] = (settings, value) => settings with { Users = Users(value) },
            ["logInAs"] = (settings, value) => settings with { LogInAs = value },
            ["webServer"] = (settings, value) => settings with { WebServer = WebServerValue.Read(value) },
            ["reporters"] = (settings, value) =>
                settings with
                {
                    Reporters = Plugins.Create(value, assembly, BuiltInReporters.ByName),
                },
            ["services"] = (settings, value) =>
                settings with
                {
                    Services = Plugins.Create(value, assembly, new Dictionary<string, Func<BrowserService>>()),
                },
            ["resultsDir"] = (settings, value) => settings with { ResultsDir = value },
            ["resultsFile"] = (settings, value) => settings with { ResultsFile = FileName(value) },
        };

    private static Capabilities WithBrowser(Capabilities? capabilities, string name)
    {
        var isShell = name == HeadlessShell;
        capabilities ??= Capabilities.FromJson("{}");
        return capabilities.With("browserName", isShell ? "chrome" : name).InHeadlessShell(isShell);
    }
}
