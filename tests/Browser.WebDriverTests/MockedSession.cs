namespace WebDriverTests;

/// <summary>Gives each test a session on a mock driver of its own.</summary>
public abstract class MockedSession : IAsyncLifetime
{
    protected MockDriver Driver { get; private set; } = null!;

    protected IBrowser Browser { get; private set; } = null!;

    protected RecordingLogger Logger { get; } = new();

    protected MockDriverRequest Last => Driver.Requests[^1];

    public async ValueTask InitializeAsync()
    {
        Driver = await MockDriver.StartAsync();
        Browser = await Driver.ConnectAsync(new() { LoggerFactory = Logger });
    }

    public async ValueTask DisposeAsync()
    {
        await Browser.DisposeAsync();
        await Driver.DisposeAsync();
        GC.SuppressFinalize(this);
    }

    /// <summary>Expects exactly that exception, with each of the parts in its message.</summary>
    protected static async Task<TException> Fails<TException>(Func<Task> work, params string[] mentions)
        where TException : Exception
    {
        var error = await Assert.ThrowsAsync<TException>(work);
        error.Message.Should().ContainAll(mentions);
        return error;
    }

    protected int CountOf(string command) => Driver.Requests.Count(request => request.Command == command);

    /// <summary>Has the driver hold a command, and gives a task that ends when that has arrived.</summary>
    protected Task Hold(string command)
    {
        var arrived = new TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
        Driver.Reply(command, _ =>
        {
            arrived.TrySetResult();
            return MockDriverReply.Silence;
        });
        return arrived.Task;
    }
}
