namespace Fluent.Browser;

/// <summary>How a session talks to its browser.</summary>
public enum AutomationProtocol
{
    /// <summary>DevTools for a local Chromium, BiDi for a local Firefox, and the best that a server offers.</summary>
    Auto,

    /// <summary>The Chrome DevTools Protocol, with no driver in between.</summary>
    DevTools,

    /// <summary>WebDriver BiDi.</summary>
    Bidi,

    /// <summary>W3C WebDriver, over HTTP alone. A local driver is started when no server is named.</summary>
    WebDriver,

    /// <summary>
    /// The JSON Wire Protocol of Selenium 2 and 3, over HTTP alone. A local driver is started when no server is named.
    /// </summary>
    JsonWire,

    /// <summary>Microsoft.Playwright, through the package Fluent.Browser.Playwright.</summary>
    Playwright,
}
