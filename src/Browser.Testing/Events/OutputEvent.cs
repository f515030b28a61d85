using Microsoft.Extensions.Logging;

namespace Fluent.Browser.Testing;

/// <summary>Something that happened while a test or a hook ran.</summary>
public abstract class OutputEvent : ReportEvent
{
    private protected OutputEvent(AttemptReport? attempt) => Attempt = attempt;

    /// <summary>The attempt that it belongs to. Null outside any, as before a scenario's first step.</summary>
    public AttemptReport? Attempt { get; }
}

/// <summary>A command has started.</summary>
public sealed class TestCommandStarted : OutputEvent
{
    internal TestCommandStarted(AttemptReport? attempt, CommandReport command)
        : base(attempt) => Command = command;

    /// <summary>The command.</summary>
    public CommandReport Command { get; }
}

/// <summary>A command has ended, with a result or an error.</summary>
public sealed class TestCommandEnded : OutputEvent
{
    internal TestCommandEnded(AttemptReport? attempt, CommandReport command)
        : base(attempt) => Command = command;

    /// <summary>The same object that <see cref="TestCommandStarted"/> carried.</summary>
    public CommandReport Command { get; }
}

/// <summary>A file has been written under the results folder.</summary>
public class FileAttached : OutputEvent
{
    internal FileAttached(AttemptReport? attempt, ReportAttachment attachment)
        : base(attempt) => Attachment = attachment;

    /// <summary>The file.</summary>
    public ReportAttachment Attachment { get; }
}

/// <summary>A screenshot has been saved, which the test took or its failure caused.</summary>
public sealed class ScreenshotTaken : FileAttached
{
    internal ScreenshotTaken(AttemptReport? attempt, ReportAttachment attachment)
        : base(attempt, attachment) { }
}

/// <summary>A test, a service or a session has logged a message.</summary>
public sealed class LogWritten : OutputEvent
{
    internal LogWritten(AttemptReport? attempt, LogLevel level, string message)
        : base(attempt)
    {
        Level = level;
        Message = ReportText.Clean(message);
    }

    /// <summary>How much it matters.</summary>
    public LogLevel Level { get; }

    /// <summary>The message.</summary>
    public string Message { get; }
}

/// <summary>Something has gone wrong outside a test's own code, such as in a service or a reporter.</summary>
public sealed class ErrorRaised : OutputEvent
{
    internal ErrorRaised(AttemptReport? attempt, string source, Exception error)
        : this(attempt, source, new ErrorReport(error)) { }

    internal ErrorRaised(AttemptReport? attempt, string source, ErrorReport error)
        : base(attempt)
    {
        Source = ReportText.Clean(source);
        Error = error;
    }

    /// <summary>What failed, such as <c>DatabaseService.AfterTestAsync</c>.</summary>
    public string Source { get; }

    /// <summary>What it threw.</summary>
    public ErrorReport Error { get; }
}

/// <summary>A test or a service has called <see cref="RunningTest.Emit"/>.</summary>
public sealed class CustomEvent : OutputEvent
{
    internal CustomEvent(AttemptReport? attempt, string name, JsonElement data)
        : base(attempt)
    {
        Name = ReportText.Clean(name);
        Data = data;
    }

    /// <summary>The name that it was given.</summary>
    public string Name { get; }

    /// <summary>Its data, as that was at the time.</summary>
    public JsonElement Data { get; }
}
