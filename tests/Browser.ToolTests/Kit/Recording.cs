namespace ToolTests;

/// <summary>A site, and a recorder in whose browsers the test plays the person.</summary>
public abstract class Recording : IAsyncLifetime
{
    protected static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private Recorder? _recorder;

    public static TheoryData<string> Browsers => ["chrome", "firefox"];

    protected TestSite Site { get; private set; } = null!;

    protected Scratch Folder { get; } = new();

    protected string Output => Folder["ShopTests.cs"];

    protected Uri RecorderUrl => _recorder!.Url;

    public async ValueTask InitializeAsync()
    {
        Offline.Enforce();
        Site = await TestSite.StartAsync();
    }

    public async ValueTask DisposeAsync()
    {
        await StopAsync();
        await Site.DisposeAsync();
        Folder.Dispose();
        GC.SuppressFinalize(this);
    }

    protected async Task<IBrowser[]> RecordAsync(string browser, string url, params string[] users)
    {
        var plan = new RecordingPlan(new Uri(url), Output)
        {
            Users = users,
            Capabilities = browser == "firefox" ? Capabilities.Firefox() : Loopback.Chrome,
            Options = new() { WaitTimeout = Patience },
        };
        _recorder = await Recorder.StartAsync(plan, CancellationToken.None);
        return [.. _recorder.Users.Select(user => user.Client.Browser)];
    }

    protected Task UntilWrittenAsync(string text) =>
        Expect(() => File.ReadAllTextAsync(Output))
            .Within(Patience)
            .ToSatisfyAsync($"contain {text}", code => code.Contains(text, StringComparison.Ordinal));

    /// <summary>
    /// Ends the recording, and gives the statements of the test without their awaits, or the site's origin.
    /// </summary>
    protected async Task<string> FinishAsync()
    {
        await StopAsync();
        var body = (await File.ReadAllLinesAsync(Output)).SkipWhile(line => line != "    {").Skip(1);
        return string.Join('\n', body.TakeWhile(line => line != "    }").Select(line => line.Trim()))
            .Replace("await ", "", StringComparison.Ordinal)
            .Replace(Site.Origin, "", StringComparison.Ordinal);
    }

    private async Task StopAsync()
    {
        if (Interlocked.Exchange(ref _recorder, null) is { } recorder)
        {
            await recorder.DisposeAsync();
        }
    }
}
