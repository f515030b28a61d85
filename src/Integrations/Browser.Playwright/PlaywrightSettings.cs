namespace Fluent.Browser.Playwright;

/// <summary>Playwright's own options, for what capabilities do not say. Where both say something, these win.</summary>
/// <remarks>Each is copied when it is set, so later changes to the original have no effect.</remarks>
public sealed record PlaywrightSettings
{
    /// <summary>How the browser is launched. Sessions with equal launch options share it.</summary>
    public BrowserTypeLaunchOptions? Launch
    {
        get;
        init => field = value is null ? null : new(value);
    }

    /// <summary>How each session's browser context is created.</summary>
    public BrowserNewContextOptions? Context
    {
        get;
        init => field = value is null ? null : new(value);
    }
}
