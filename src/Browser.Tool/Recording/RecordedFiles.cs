namespace Fluent.Browser.Tool;

/// <summary>Keeps copies of uploaded files beside the test, since a page never learns where a file came from.</summary>
internal sealed class RecordedFiles(string folder)
{
    /// <summary>In bytes. A larger file is left for the person to copy.</summary>
    public const int Largest = 10 * 1024 * 1024;

    private readonly Dictionary<string, string> _reserved = [];

    public bool Exists(string path) => File.Exists(Path.Combine(folder, path));

    /// <param name="name">As the page gave it.</param>
    /// <param name="id">What the page will send the content under.</param>
    /// <returns>A path in the folder that no file has.</returns>
    public string Reserve(string name, string id)
    {
        // Those that Windows refuses are replaced everywhere, so that the test can be checked out there.
        var safe = string.Concat(name.Select(unit => unit < ' ' || "/\\:*?\"<>|".Contains(unit) ? '_' : unit));
        safe = safe.Trim('.', ' ').Length == 0 ? "file" : safe;
        var path = safe;
        for (var copy = 2; Path.Exists(Path.Combine(folder, path)) || _reserved.ContainsValue(path); copy++)
        {
            path = $"{copy}/{safe}";
        }

        return _reserved[id] = path;
    }

    public async Task SaveAsync(string id, byte[] content)
    {
        if (content.Length <= Largest && _reserved.TryGetValue(id, out var path) && !Exists(path))
        {
            await AtomicFile.WriteAsync(Path.Combine(folder, path), content, ownerOnly: false, CancellationToken.None);
        }
    }
}
