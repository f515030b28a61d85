namespace Benchmarks.Contestants;

/// <summary>One library, used as its own docs recommend.</summary>
internal interface IContestant
{
    string Name { get; }

    bool Enters(string job) => true;

    /// <summary>Starts a browser with one session.</summary>
    Task<ISession> LaunchAsync();
}

/// <summary>The few things that the jobs do, in one library's words.</summary>
internal interface ISession : IAsyncDisposable
{
    /// <summary>Another session, with clean cookies and storage.</summary>
    Task<ISession> NewSessionAsync();

    Task NavigateAsync(string url);

    Task<string> ReadAsync(string selector);

    /// <summary>Reads through three look-ups, each inside the one before.</summary>
    Task<string> ReadAsync(string first, string second, string third);

    Task<IReadOnlyList<string>> ReadAllAsync(string selector);

    Task ClickAsync(string selector);

    Task FillAsync(string selector, string value);

    /// <summary>Waits until the element is in the document.</summary>
    Task WaitForAsync(string selector);

    Task RunAsync(string statement);
}
