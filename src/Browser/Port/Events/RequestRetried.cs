namespace Fluent.Browser;

/// <summary>A request to a WebDriver server failed in a way that may pass, and will be sent again.</summary>
public sealed class RequestRetried
{
    internal RequestRetried(string command, int attempt, TimeSpan delay, Exception error)
    {
        Command = command;
        Attempt = attempt;
        Delay = delay;
        Error = error;
    }

    /// <summary>The protocol's name for the request.</summary>
    public string Command { get; }

    /// <summary>Which retry this is, from 1.</summary>
    public int Attempt { get; }

    /// <summary>The pause before it.</summary>
    public TimeSpan Delay { get; }

    /// <summary>The failure that led to it.</summary>
    public Exception Error { get; }
}
