namespace Fluent.Browser.Testing;

/// <summary>A test's browser or one of its users, as services see it.</summary>
public sealed class TestSession
{
    internal TestSession(RunningTest test, string? user, Capabilities? capabilities, RemoteOptions options)
    {
        Test = test;
        User = user;
        Capabilities = capabilities;
        Options = options;
    }

    /// <summary>The test that it is for.</summary>
    public RunningTest Test { get; }

    /// <summary>Its name in a group or the user that it logs in, or null for the test's own browser.</summary>
    public string? User { get; }

    /// <summary>What it will be started with. Null asks for the best browser installed.</summary>
    public Capabilities? Capabilities { get; set; }

    /// <summary>How it will be started. Add commands through <see cref="RemoteOptions.Factory"/>.</summary>
    public RemoteOptions Options
    {
        get;
        set => field = value ?? throw new ArgumentNullException(nameof(value));
    }

    /// <summary>The session, or null if it has not started.</summary>
    public IBrowser? Browser { get; internal set; }
}
