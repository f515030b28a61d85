using System.Text;

namespace Fluent.Browser.Tracing;

/// <summary>
/// Keeps a trace's entries in a file until the end, so that a long test does not hold them in memory.
/// </summary>
internal sealed class TraceSpool(string folder) : IDisposable
{
    private readonly Lock _lock = new();
    private readonly FileStream _file = Open(Path.Combine(folder, $".{Path.GetRandomFileName()}.tmp"));
    private bool _isClosed;

    public void Add(TraceEntry entry)
    {
        var line = JsonSerializer.SerializeToUtf8Bytes(entry, TraceJson.Default.TraceEntry);
        lock (_lock)
        {
            if (!_isClosed)
            {
                _file.Write(line);
                _file.WriteByte((byte)'\n');
            }
        }
    }

    /// <summary>Takes no more entries, and reads them back one at a time, as often as it is enumerated.</summary>
    public IEnumerable<TraceEntry> Close()
    {
        lock (_lock)
        {
            _isClosed = true;
        }

        _file.Position = 0;
        using var reader = new StreamReader(_file, Encoding.UTF8, leaveOpen: true);
        while (reader.ReadLine() is { } line)
        {
            yield return JsonSerializer.Deserialize(line, TraceJson.Default.TraceEntry)!;
        }
    }

    public void Dispose()
    {
        lock (_lock)
        {
            _isClosed = true;
            _file.Dispose();
        }
    }

    /// <summary>The system frees the file when this process ends, however it ends.</summary>
    private static FileStream Open(string path)
    {
        var file = new FileStream(
            path,
            FileMode.CreateNew,
            FileAccess.ReadWrite,
            FileShare.None,
            1 << 16,
            FileOptions.DeleteOnClose
        );
        if (!OperatingSystem.IsWindows())
        {
            File.Delete(path);
        }

        return file;
    }
}
