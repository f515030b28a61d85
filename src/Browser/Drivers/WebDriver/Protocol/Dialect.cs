namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>The two forms of WebDriver over HTTP.</summary>
internal enum Dialect
{
    W3C,
    JsonWire,
}
