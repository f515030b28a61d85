namespace Fluent.Browser.Testing;

/// <summary>A server that the run starts before its first test, and ends after its last.</summary>
/// <example><code>new WebServerSettings("npm run dev", new Uri("http://localhost:5173"))</code></example>
public sealed record WebServerSettings
{
    /// <summary>Describes a server by what starts it and where it answers.</summary>
    /// <exception cref="ArgumentException">The command is blank, or the URL is not http or https.</exception>
    public WebServerSettings(string command, Uri url)
    {
        Command = command;
        Url = url;
    }

    /// <summary>A line for the system's shell. It must go on running for as long as the server does.</summary>
    public string Command
    {
        get;
        init
        {
            ArgumentException.ThrowIfNullOrWhiteSpace(value, nameof(Command));
            field = value;
        }
    }

    /// <summary>
    /// The server is ready once this answers with a status below 500. Its scheme, host and port are the default of
    /// <see cref="RemoteOptions.BaseUrl"/>.
    /// </summary>
    public Uri Url
    {
        get;
        init =>
            field = value is { IsAbsoluteUri: true, Scheme: "http" or "https" }
                ? value
                : throw new ArgumentException("Url must be an http or https URL.", nameof(Url));
    }

    /// <summary>
    /// Whether a server that is already on the port is used, and left running. By default it stops the run.
    /// </summary>
    public bool ReuseExisting { get; init; }

    /// <summary>Where the command runs. A relative path starts at the default, the test assembly's folder.</summary>
    public string WorkingDirectory
    {
        get;
        init
        {
            ArgumentException.ThrowIfNullOrWhiteSpace(value, nameof(WorkingDirectory));
            field = value;
        }
    } = ".";

    /// <summary>Variables that the command gets besides those of the tests. A null value removes one.</summary>
    public IReadOnlyDictionary<string, string?> Environment
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Environment));
    } = new Dictionary<string, string?>();

    /// <summary>How long the server may take to become ready. The default is 60 seconds.</summary>
    public TimeSpan Timeout
    {
        get;
        init => field = Deadline.Checked(value, nameof(Timeout));
    } = TimeSpan.FromSeconds(60);

    /// <summary>The root of <see cref="Url"/>, without its credentials.</summary>
    internal Uri Root => new(Url.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped));

    /// <summary>Names the server by its address alone, since the command and its variables may hold secrets.</summary>
    public override string ToString() => Root.AbsoluteUri;

    internal WebServerSettings RootedIn(string folder) =>
        this with
        {
            WorkingDirectory = Path.GetFullPath(WorkingDirectory, folder),
        };
}
