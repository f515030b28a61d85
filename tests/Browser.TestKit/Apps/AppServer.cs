namespace TestKit.Apps;

/// <summary>An application's own server on a free loopback port, for a class of tests or a benchmark.</summary>
public abstract class AppServer : IAsyncDisposable
{
    private readonly ProcessGroup _group = new();

    public int Port { get; } = Ports.Free();

    public virtual string Origin => $"http://127.0.0.1:{Port}";

    protected string Folder => _group.Folder;

    protected virtual string ReadyPath => "/";

    /// <summary>The path of something that <c>scripts/test apps</c> installs.</summary>
    public static string Installed(string path)
    {
        var installed = Path.Combine(Repository.Root, "artifacts", "apps", path);
        return Path.Exists(installed)
            ? installed
            : throw new FileNotFoundException($"{path} is missing. scripts/test apps installs it.");
    }

    public async ValueTask InitializeAsync()
    {
        _group.Start(Prepare());
        await _group.UntilServingAsync(Origin + ReadyPath);
    }

    public async ValueTask DisposeAsync()
    {
        await _group.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    /// <summary>Writes the files that the server needs, and gives its command.</summary>
    protected abstract string[] Prepare();
}
