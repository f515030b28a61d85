namespace Fluent.Browser.Testing;

/// <summary>A server's log in the results folder, with secrets masked. It remembers its last entries.</summary>
internal sealed class LogFile : IDisposable
{
    private const int EntriesKept = 50;
    private const int LongestEntryKept = 4000;

    private readonly Lock _lock = new();
    private readonly Queue<string> _latest = new();
    private StreamWriter? _writer;

    public LogFile(RunReport run, string name)
    {
        Path = System.IO.Path.Combine(Directory.CreateDirectory(run.Settings.ResultsDir).FullName, name);
        _writer = new StreamWriter(Path) { AutoFlush = true };
    }

    public string Path { get; }

    /// <summary>Adds an entry, unless the file has been closed.</summary>
    public void Write(string entry)
    {
        var masked = Terminal.Plain(ReportText.Clean(entry));
        lock (_lock)
        {
            _latest.Enqueue(masked.Length > LongestEntryKept ? $"{masked[..LongestEntryKept]}…" : masked);
            if (_latest.Count > EntriesKept)
            {
                _latest.Dequeue();
            }

            _writer?.WriteLine(masked);
        }
    }

    /// <summary>Its last entries, to end the message of a failure.</summary>
    public string DescribeEnd()
    {
        lock (_lock)
        {
            return _latest.Count == 0
                ? "It logged nothing."
                : $"The end of {Path}:\n{Terminal.Indent(string.Join('\n', _latest), 2)}";
        }
    }

    public void Dispose()
    {
        lock (_lock)
        {
            _writer?.Dispose();
            _writer = null;
        }
    }
}
