using Fluent.Browser.AspNetCore;
using Fluent.Browser.Testing;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;

namespace Snippets;

internal static class YourApp
{
    public interface IMailer;

    public sealed class FakeMailer : IMailer;

    /// <summary>Stands for the entry point of the reader's app.</summary>
    public sealed class Program;

    internal static class Plain
    {
        // begin-snippet: hosted-app
        public sealed class Setup : BrowserSetup
        {
            public override BrowserSettings Configure(BrowserSettings settings) =>
                settings with
                {
                    Services = [.. settings.Services, new HostedApp<Program>()],
                };
        }
        // end-snippet
    }

    internal static class Changed
    {
        // begin-snippet: hosted-app-services
        public sealed class Setup : BrowserSetup
        {
            public static HostedApp<Program> App { get; } =
                new()
                {
                    UseHttps = true,
                    ConfigureServices = services => services.AddSingleton<IMailer, FakeMailer>(),
                    ConfigureWebHost = host => host.UseEnvironment("Staging").UseSetting("Shop:Currency", "EUR"),
                };

            // Tests read what was sent from here.
            public static FakeMailer Mailer => (FakeMailer)App.Services.GetRequiredService<IMailer>();

            public override BrowserSettings Configure(BrowserSettings settings) => settings with { Services = [App] };
        }
        // end-snippet
    }

    internal static class OtherServer
    {
        // begin-snippet: web-server
        public sealed class Setup : BrowserSetup
        {
            public override BrowserSettings Configure(BrowserSettings settings) =>
                settings with
                {
                    WebServer = new("npm run dev", new Uri("http://localhost:5173"))
                    {
                        WorkingDirectory = "../../../../shop",
                        ReuseExisting = Environment.GetEnvironmentVariable("CI") is null,
                    },
                };
        }
        // end-snippet
    }

    internal static class LoggedIn
    {
        // begin-snippet: log-in
        public sealed class Setup : BrowserSetup
        {
            public override BrowserSettings Configure(BrowserSettings settings) =>
                settings with
                {
                    LogIn = LogInAsync,
                    LogInAs = "ann",
                };

            private static async Task LogInAsync(IBrowser browser, string user, CancellationToken token)
            {
                var password = new Secret(Environment.GetEnvironmentVariable("SHOP_PASSWORD")!);
                await browser.NavigateAsync("login", token);
                await browser.Find("#name").SetValueAsync(user, token);
                await browser.Find("#password").SetValueAsync(password, token);
                await browser.Find("button=Log in").ClickAsync(cancellationToken: token);
                await Expect(browser.Find("#user")).ToHaveTextAsync(user, token);
            }
        }
        // end-snippet
    }
}
