// begin-snippet: hosted-app
using Fluent.Browser;
using Fluent.Browser.AspNetCore;
using Fluent.Browser.NUnit;
using Fluent.Browser.Testing;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using NUnit.Framework;
using static Fluent.Browser.Expect.Expectations;

namespace Shop.Tests;

public sealed class Setup : BrowserSetup
{
    public override BrowserSettings Configure(BrowserSettings settings) =>
        settings with
        {
            Services = [.. settings.Services, new HostedApp<Program>()],
        };
}

public sealed class CartPageTests : BrowserTest
{
    [Test]
    public async Task OpensTheCart()
    {
        await Browser.NavigateAsync("cart");

        await Expect(Browser.Find("h1")).ToHaveTextAsync("Your cart");
    }
}

// end-snippet

internal static class ChangedApp
{
    // begin-snippet: hosted-app-services
    public sealed class Setup : BrowserSetup
    {
        public static HostedApp<Program> App { get; } =
            new()
            {
                UseHttps = true,
                ConfigureServices = services => services.AddSingleton<TimeProvider>(new NewYear()),
                ConfigureWebHost = host => host.UseEnvironment("Staging").UseSetting("Shop:Currency", "EUR"),
            };

        public override BrowserSettings Configure(BrowserSettings settings) => settings with { Services = [App] };
    }

    public sealed class NewYear : TimeProvider
    {
        public override DateTimeOffset GetUtcNow() => new(2030, 1, 1, 0, 0, 0, TimeSpan.Zero);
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

/// <summary>Stands for the entry point of the reader's app.</summary>
public sealed class Program;
