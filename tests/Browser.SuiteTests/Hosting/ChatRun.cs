using BlazorChat;
using Fluent.Browser.AspNetCore;
using static Fluent.Browser.Expect.Expectations;

namespace SuiteTests;

/// <summary>A run that hosts the chat sample.</summary>
public abstract class ChatRun : MockedRun
{
    protected static TimeSpan Patience { get; } = TimeSpan.FromSeconds(30);

    protected string AppLog => File.ReadAllText(Results["BlazorChat.log"]);

    protected static async Task LogInAsync(IBrowser browser, string user, CancellationToken cancellationToken)
    {
        await browser.NavigateAsync("login", cancellationToken);
        await browser.Find("#name").SetValueAsync(user, cancellationToken);
        await browser.Find("button=Log in").ClickAsync(cancellationToken: cancellationToken);
        await Expect(browser.Find("#user")).ToHaveTextAsync(user, cancellationToken);
    }

    protected HostedApp<ChatHub> Host(HostedApp<ChatHub> app)
    {
        Settings = Settings with { Services = [app], MaxInstances = 8 };
        return app;
    }

    protected void UseBrowser(Capabilities? capabilities, AutomationProtocol protocol = AutomationProtocol.Auto) =>
        Settings = Settings with
        {
            Capabilities = capabilities,
            Options = new() { Protocol = protocol, WaitTimeout = Patience },
        };

    /// <summary>What followed the failure of a test.</summary>
    protected string NotesOf(string title) =>
        string.Join(
            '\n',
            Run.Report.Tests.Single(test => test.Title == title)
                .LastAttempt.Output.OfType<LogWritten>()
                .Select(line => line.Message)
        );
}
