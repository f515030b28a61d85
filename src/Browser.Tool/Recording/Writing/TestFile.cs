using System.Text;

namespace Fluent.Browser.Tool;

/// <summary>The file of a recording. It replaces nothing that somebody else wrote, unless that was asked for.</summary>
internal sealed class TestFile
{
    private readonly string _path;
    private readonly bool _overwrites;
    private string? _saved;

    /// <exception cref="IOException">There is such a file.</exception>
    public TestFile(string path, bool overwrites)
    {
        (_path, _overwrites) = (path, overwrites);
        if (Directory.Exists(path))
        {
            throw new IOException($"{path} is a folder. Give --output the name of a file.");
        }

        if (!overwrites && File.Exists(path))
        {
            throw new IOException($"{path} exists. Name another file with --output, or replace it with --force.");
        }
    }

    public async Task SaveAsync(string code)
    {
        if (code == _saved)
        {
            return;
        }

        if (_saved is null && !_overwrites)
        {
            // This fails if the file has appeared while the browsers started.
            Directory.CreateDirectory(Path.GetDirectoryName(_path)!);
            await File.Open(_path, FileMode.CreateNew).DisposeAsync();
        }
        else if (_saved is not null && File.Exists(_path) && await File.ReadAllTextAsync(_path) != _saved)
        {
            KeepEditedCopy();
        }

        await AtomicFile.WriteAsync(_path, Encoding.UTF8.GetBytes(code), ownerOnly: false, CancellationToken.None);
        _saved = code;
    }

    /// <summary>
    /// For a file that the person has changed during the recording. The copy's name keeps it out of builds.
    /// </summary>
    private void KeepEditedCopy()
    {
        var copies = Enumerable.Range(1, int.MaxValue - 1).Select(number => $"{_path}.edited-{number}");
        File.Copy(_path, copies.First(copy => !Path.Exists(copy)));
    }
}
