namespace Fluent.Browser.Testing;

/// <summary>Skips a test from a service's before hook or from its own code, in whichever framework runs it.</summary>
/// <param name="reason">Why the test is skipped.</param>
public sealed class SkipTestException(string reason) : Exception(reason);
