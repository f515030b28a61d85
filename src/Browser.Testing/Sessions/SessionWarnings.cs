namespace Fluent.Browser.Testing;

/// <summary>What one attempt's sessions warned of, kept for the console. The reports get every warning.</summary>
internal sealed class SessionWarnings(TestRun run)
{
    private const int Most = 10;

    private readonly List<string> _messages = [];

    public void Add(string message)
    {
        var plain = Terminal.Plain(ReportText.Clean(message));
        lock (_messages)
        {
            if (_messages.Count < Most && !_messages.Contains(plain))
            {
                _messages.Add(plain);
            }
        }
    }

    /// <summary>For a test that passed. One setting makes every session warn, so each is shown once in a run.</summary>
    public void ShowNew()
    {
        foreach (var message in Snapshot().Where(message => run.ShownWarnings.TryAdd(message, true)))
        {
            run.Framework.Warn(message);
        }
    }

    /// <summary>For a test that failed, since any of them may be the cause.</summary>
    public string Describe() => string.Join('\n', Snapshot().Select(message => $"Warning: {message}"));

    private string[] Snapshot()
    {
        lock (_messages)
        {
            return [.. _messages];
        }
    }
}
