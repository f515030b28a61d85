namespace Shop;

public sealed record DatabaseOptions(string Seed);

/// <summary>Seeds a database for each test, and keeps that of a test which fails.</summary>
public sealed class DatabaseService(DatabaseOptions options) : BrowserService
{
    private string _seed = "";

    public override async Task PrepareAsync(RunReport run, CancellationToken cancellationToken) =>
        _seed = await File.ReadAllTextAsync(Path.Combine(AppContext.BaseDirectory, options.Seed), cancellationToken);

    public override Task BeforeTestAsync(RunningTest test, CancellationToken cancellationToken)
    {
        test.Database().Query(_seed);
        return Task.CompletedTask;
    }

    public override async Task AfterTestAsync(
        RunningTest test,
        TestOutcome outcome,
        CancellationToken cancellationToken
    )
    {
        var file = test.Database().File;
        if (outcome.State == TestState.Failed)
        {
            await test.AttachAsync(
                "shop.db",
                await File.ReadAllBytesAsync(file, cancellationToken),
                "application/vnd.sqlite3",
                cancellationToken
            );
        }

        File.Delete(file);
    }
}
