namespace Fluent.Browser.Testing;

/// <summary>A page's script threw and nothing caught it, under <see cref="BrowserSettings.FailOnPageError"/>.</summary>
public sealed class PageErrorException : Exception
{
    internal PageErrorException(string message)
        : base(message) { }
}
