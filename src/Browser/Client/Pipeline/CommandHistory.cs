namespace Fluent.Browser.Client;

/// <summary>A session's latest commands, for an inspector that is opened after they have run.</summary>
internal sealed class CommandHistory
{
    private const int MostSteps = 200;

    private readonly Queue<PastCommand> _steps = new();

    public IReadOnlyList<PastCommand> Steps
    {
        get
        {
            lock (_steps)
            {
                return [.. _steps];
            }
        }
    }

    /// <param name="started">A timestamp of <see cref="System.Diagnostics.Stopwatch"/>.</param>
    public PastCommand Begin(CommandCall call, long started)
    {
        var step = new PastCommand(call, started);
        lock (_steps)
        {
            if (_steps.Count == MostSteps)
            {
                _steps.Dequeue();
            }

            _steps.Enqueue(step);
        }

        return step;
    }
}

/// <summary>A command that has started. Its text is made only when somebody looks, since most never do.</summary>
internal sealed class PastCommand(CommandCall call, long started)
{
    private const int LongestText = 300;
    private const int MostItems = 10;

    private CommandCall _call = call;

    public CommandCall Call => _call;

    public long Started => started;

    /// <summary>Null while it runs.</summary>
    public TimeSpan? Duration { get; private set; }

    public string? Error { get; private set; }

    public void End(TimeSpan duration, Exception? error)
    {
        Error = error?.Message;
        Duration = duration;
        if (_call.Arguments.Any(MayBeLarge))
        {
            _call = _call with
            {
                Arguments = [.. _call.Arguments.Select(argument => MayBeLarge(argument) ? '…' : argument)],
            };
        }
    }

    /// <summary>No file's content, long script or closure is kept. A cut text could show half of a secret.</summary>
    private static bool MayBeLarge(object? argument) =>
        argument switch
        {
            string text => text.Length > LongestText,
            IReadOnlyCollection<object?> items => items.Count > MostItems
                || items.Any(item => item is IEnumerable<object?> || MayBeLarge(item)),
            _ => argument is Delegate or MemoryFile or JsonNode or System.Collections.IEnumerable,
        };
}
