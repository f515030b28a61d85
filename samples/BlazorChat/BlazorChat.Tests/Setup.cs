namespace BlazorChat.Tests;

// begin-snippet: blazor-chat-setup
public sealed class Setup : BrowserSetup
{
    public static HostedApp<Program> App { get; } = new();

    public override BrowserSettings Configure(BrowserSettings settings) =>
        settings with
        {
            Options = settings.Options with { Strict = true },
            Services = [App],
            LogIn = LogInAsync,
            LogInAs = "ann",
        };

    private static async Task LogInAsync(IBrowser browser, string user, CancellationToken cancellationToken)
    {
        await browser.NavigateAsync("login", cancellationToken);
        await browser.Find("#name").SetValueAsync(user, cancellationToken);
        await browser.Find("button=Log in").ClickAsync(cancellationToken: cancellationToken);
        await Expect(browser.Find("#user")).ToHaveTextAsync(user, cancellationToken);
    }
}
// end-snippet
