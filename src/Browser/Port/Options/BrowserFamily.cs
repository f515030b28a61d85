namespace Fluent.Browser.Port;

/// <summary>The browser that capabilities ask for.</summary>
internal enum BrowserFamily
{
    Unspecified,
    Chrome,
    Edge,
    Firefox,
    Safari,
    Other,
}
