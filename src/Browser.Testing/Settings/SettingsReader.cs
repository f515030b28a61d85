using System.Reflection;
using Microsoft.Extensions.Configuration;

namespace Fluent.Browser.Testing;

/// <summary>
/// Reads the file and the environment. Each key is one value, so a variable replaces a whole list or object, and is not
/// merged into it.
/// </summary>
internal static class SettingsReader
{
    private const string Prefix = "FLUENT_BROWSER_";

    /// <param name="assembly">Where the types of services and reporters are looked for first.</param>
    /// <exception cref="SettingsException">A key is unknown, or a value is bad.</exception>
    public static BrowserSettings Read(string folder, Assembly assembly, string variablePrefix = Prefix)
    {
        var configuration = Load(folder, variablePrefix);
        var keys = SettingKeys.All(assembly);
        foreach (var source in configuration.Providers.Cast<ISettingsSource>())
        {
            if (source.GetChildKeys([], null).FirstOrDefault(key => !keys.ContainsKey(key)) is { } unknown)
            {
                var name = source.Spell(unknown);
                var suggestion = Spelling.Suggest(name, keys.Keys.Select(source.Spell));
                throw new SettingsException($"{source.Origin}: there is no setting \"{name}\".{suggestion}");
            }
        }

        var settings = new BrowserSettings();
        foreach (var (key, apply) in keys.Where(entry => configuration[entry.Key] is not null))
        {
            try
            {
                settings = apply(settings, configuration[key]!.Trim());
            }
            catch (Exception error) when (error is FormatException or ArgumentException or JsonException)
            {
                var source = (ISettingsSource)configuration.Providers.Last(provider => provider.TryGet(key, out _));
                throw new SettingsException(
                    $"{source.Origin}: \"{source.Spell(key)}\" has a bad value. {error.Message}",
                    error
                );
            }
        }

        return HeadlessByDefault(settings);
    }

    /// <summary>
    /// The defaults, with the results folder that was asked for. A run whose settings are bad reports there, so that an
    /// earlier run's reports are not taken for its own.
    /// </summary>
    public static BrowserSettings ReadResultsDirOnly(string folder, string variablePrefix = Prefix)
    {
        var variables = new ConfigurationBuilder().Add(new SettingsVariables(variablePrefix)).Build();
        string? chosen;
        try
        {
            chosen = Load(folder, variablePrefix)["resultsDir"];
        }
        catch (Exception error) when (error is SettingsException or IOException or UnauthorizedAccessException)
        {
            chosen = variables["resultsDir"];
        }

        var isPath = !string.IsNullOrWhiteSpace(chosen) && !chosen.Contains('\0');
        return isPath ? new BrowserSettings { ResultsDir = chosen!.Trim() } : new BrowserSettings();
    }

    private static IConfigurationRoot Load(string folder, string variablePrefix) =>
        new ConfigurationBuilder().Add(new SettingsFile(folder)).Add(new SettingsVariables(variablePrefix)).Build();

    private static BrowserSettings HeadlessByDefault(BrowserSettings settings)
    {
        return settings with
        {
            Capabilities = Hide(settings.Capabilities),
            Users = new OrderedDictionary<string, Capabilities?>(
                settings.Users.Select(user =>
                    KeyValuePair.Create(user.Key, user.Value?.BrowserName is null ? user.Value : Hide(user.Value))
                )
            ),
        };

        Capabilities? Hide(Capabilities? capabilities) =>
            capabilities is null ? null : SessionCapabilities.WithHeadless(capabilities, true, settings.Options);
    }
}
