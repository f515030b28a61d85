// begin-snippet: first-service
using Fluent.Browser;
using Fluent.Browser.Testing;

namespace Shop;

public sealed record SeedOptions(Uri Api, string File);

/// <summary>Posts a file of test data to the app, once, before the first test.</summary>
public sealed class SeedService(SeedOptions options) : BrowserService
{
    public override async Task PrepareAsync(RunReport run, CancellationToken cancellationToken)
    {
        var path = Path.Combine(AppContext.BaseDirectory, options.File);
        using var seed = new StringContent(await File.ReadAllTextAsync(path, cancellationToken));
        using var http = new HttpClient();
        using var response = await http.PostAsync(options.Api, seed, cancellationToken);
        response.EnsureSuccessStatusCode();
    }
}

// end-snippet

// begin-snippet: command-service
public sealed class CommandService : BrowserService
{
    public override Task BeforeSessionAsync(TestSession session, CancellationToken cancellationToken)
    {
        var factory = session.Options.Factory.WithCommand("openCart", (IBrowser browser) =>
            browser.NavigateAsync("cart")
        );
        session.Options = session.Options with { Factory = factory };
        return Task.CompletedTask;
    }
}
// end-snippet
