namespace Fluent.Browser;

/// <summary>A message is being sent to the browser or the server.</summary>
public sealed class ProtocolRequest
{
    internal ProtocolRequest(string command, string body)
    {
        Command = command;
        Body = body;
    }

    /// <summary>The protocol's name for the message.</summary>
    public string Command { get; }

    /// <summary>Its parameters as JSON, with secrets masked.</summary>
    public string Body { get; }
}

/// <summary>A message was answered, or failed.</summary>
public sealed class ProtocolResponse
{
    internal ProtocolResponse(string command, TimeSpan duration, Exception? error)
    {
        Command = command;
        Duration = duration;
        Error = error;
    }

    /// <summary>The protocol's name for the message.</summary>
    public string Command { get; }

    /// <summary>The time from sending to the answer.</summary>
    public TimeSpan Duration { get; }

    /// <summary>The failure, or null.</summary>
    public Exception? Error { get; }
}
