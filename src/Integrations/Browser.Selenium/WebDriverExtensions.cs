using System.Reflection;
using System.Text.Json;
using OpenQA.Selenium;
using OpenQA.Selenium.Remote;

namespace Fluent.Browser.Selenium;

/// <summary>Shares a session with Selenium.</summary>
public static class WebDriverExtensions
{
    // Selenium cannot list what a session was granted. These name the browser and its driver.
    private static readonly string[] CapabilityNames =
    [
        "browserName",
        "browserVersion",
        "platformName",
        "chrome",
        "msedge",
    ];

    /// <summary>
    /// Joins a running driver's session. Both can be used in turn, and disposing the result leaves the session running.
    /// </summary>
    /// <remarks>
    /// The result keeps to the window that the driver is in at its first command. Its commands leave Selenium in the
    /// window and frame that they last used.
    /// </remarks>
    /// <param name="options">
    /// Its <see cref="RemoteOptions.Server"/> is needed only where the driver has a command executor of your own.
    /// </param>
    /// <exception cref="ArgumentException">The driver has no session on a server that can be found.</exception>
    /// <exception cref="SessionStartException">The session has ended.</exception>
    /// <example><code>await using var browser = await driver.AsBrowserAsync();</code></example>
    public static async Task<IBrowser> AsBrowserAsync(
        this IWebDriver driver,
        RemoteOptions? options = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(driver);
        while (driver is IWrapsDriver wrapper and not WebDriver)
        {
            driver = wrapper.WrappedDriver;
        }

        if (driver is not WebDriver { SessionId: { } sessionId } running)
        {
            throw new ArgumentException($"This {driver.GetType().Name} has no WebDriver session.", nameof(driver));
        }

        var server = options?.Server
            ?? AddressOf(running.CommandExecutor)
            ?? throw new ArgumentException(
                $"A {running.CommandExecutor.GetType().Name} does not say where its server is. "
                    + "Name it in RemoteOptions.Server.",
                nameof(options)
            );
        var granted = JsonSerializer.Serialize(
            CapabilityNames
                .Where(running.Capabilities.HasCapability)
                .ToDictionary(name => name, running.Capabilities.GetCapability)
        );
        return await Remote
            .AttachAsync(server, sessionId.ToString(), Capabilities.FromJson(granted), options, cancellationToken)
            .ConfigureAwait(false);
    }

    /// <summary>
    /// Selenium keeps the address in a private field. It is found by its type, which has changed less than its name.
    /// </summary>
    private static Uri? AddressOf(ICommandExecutor executor) =>
        executor switch
        {
            DriverServiceCommandExecutor local => AddressOf(local.HttpExecutor),
            HttpCommandExecutor => typeof(HttpCommandExecutor)
                .GetFields(BindingFlags.Instance | BindingFlags.NonPublic)
                .Where(field => field.FieldType == typeof(Uri))
                .Select(field => (Uri?)field.GetValue(executor))
                .FirstOrDefault(),
            _ => null,
        };
}
