namespace Fluent.Browser.Testing;

/// <summary>What one attempt has to say if it fails, after its own message.</summary>
internal sealed class FailureNotes
{
    private const int MostNotes = 20;
    private const int LongestNote = 4000;

    private readonly Lock _lock = new();
    private readonly Queue<string> _latest = new();
    private int _dropped;

    public void Add(string note)
    {
        var masked = ReportText.Clean(note);
        lock (_lock)
        {
            _latest.Enqueue(masked.Length > LongestNote ? $"{masked[..LongestNote]}…" : masked);
            if (_latest.Count > MostNotes)
            {
                _latest.Dequeue();
                _dropped++;
            }
        }
    }

    /// <returns>Null if there are none.</returns>
    public string? Describe()
    {
        lock (_lock)
        {
            string[] omission = _dropped == 0 ? [] : [$"{_dropped} earlier notes are left out."];
            return _latest.Count == 0 ? null : Terminal.Plain(string.Join("\n\n", [.. omission, .. _latest]));
        }
    }
}
