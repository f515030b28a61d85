namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>
/// What a session puts into each document: the page script, and for Firefox Standalone/geckodriver.js and the drags.
/// </summary>
internal sealed class PageSetUp(Capabilities granted)
{
    private const string Gecko = "window.__fluentBrowserGecko";

    private static readonly Lazy<string> ForFirefox = new(() =>
        $"{PageScriptSource.WindowInstaller} {PageScriptSource.Function("repairGeckodriver", "geckodriver")}(); "
        + $"{PageScriptSource.Function("completeDrags", "firefox-drag")}();"
    );

    private readonly bool _isFirefox = granted.Family == BrowserFamily.Firefox;

    /// <summary>A statement. Running it twice does no harm.</summary>
    public string Installer =>
        $"if (!{PageScriptSource.IsInstalled}) {{ {(_isFirefox ? ForFirefox.Value : PageScriptSource.WindowInstaller)} }}";

    /// <summary>Has an expression see and set the page's variables. The document must be set up.</summary>
    public string AsPage(string expression) =>
        _isFirefox ? $"({Gecko}?.runAsPage ?? (work => work()))(() => {expression})" : expression;

    /// <summary>Has an expression give a text instead, while the document is making way for another.</summary>
    public string UnlessLeaving(string expression, string text) =>
        _isFirefox ? $"({Gecko}?.isLeaving ? {Json.Quote(text)} : {expression})" : expression;

    /// <summary>Has an expression take it that the document stays after all.</summary>
    public string Staying(string expression) =>
        _isFirefox ? $"({Gecko} && ({Gecko}.isLeaving = false), {expression})" : expression;
}
