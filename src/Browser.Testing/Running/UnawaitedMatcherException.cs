namespace Fluent.Browser.Testing;

/// <summary>
/// A test ended while a matcher was still running, under <see cref="BrowserSettings.FailOnUnawaitedMatcher"/>.
/// </summary>
public sealed class UnawaitedMatcherException : Exception
{
    internal UnawaitedMatcherException(string message)
        : base(message) { }
}
