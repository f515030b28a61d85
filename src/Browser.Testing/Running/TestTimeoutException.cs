namespace Fluent.Browser.Testing;

/// <summary>
/// A test, a hook or a step took longer than the settings allow. The message names the command that was running.
/// </summary>
public sealed class TestTimeoutException : TimeoutException
{
    internal TestTimeoutException(string message)
        : base(message) { }
}
