using System.Text.Json;
using OpenQA.Selenium;
using OpenQA.Selenium.Remote;

namespace Fluent.Browser.Selenium;

/// <summary>Starts sessions from the options that a Selenium suite already has.</summary>
public static class DriverOptionsExtensions
{
    /// <summary>The capabilities that Selenium would ask for. They work with or without a driver.</summary>
    /// <example><code>
    /// await using var browser = await Remote.StartAsync(chromeOptions.ToBrowserCapabilities());
    /// </code></example>
    public static Capabilities ToBrowserCapabilities(this DriverOptions options)
    {
        ArgumentNullException.ThrowIfNull(options);
        return options.ToCapabilities() is ReadOnlyDesiredCapabilities capabilities
            ? Capabilities.FromJson(JsonSerializer.Serialize(capabilities.ToDictionary()))
            : throw new ArgumentException(
                $"{options.GetType().Name} does not list its capabilities. Write them for Capabilities.FromJson.",
                nameof(options)
            );
    }
}
