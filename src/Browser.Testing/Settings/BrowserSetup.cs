using System.Reflection;

namespace Fluent.Browser.Testing;

/// <summary>
/// Settings in code, which override the file and the environment. A test assembly may have one class that derives from
/// this, and it is found without registration.
/// </summary>
public abstract class BrowserSetup
{
    /// <summary>Changes the settings of the whole run, once, before it starts.</summary>
    public virtual BrowserSettings Configure(BrowserSettings settings) => settings;

    /// <summary>Changes the settings of one test or scenario, before its class does.</summary>
    public virtual BrowserSettings ConfigureTest(BrowserSettings settings, TestInfo test) => settings;

    internal static BrowserSetup? FindIn(Assembly assembly) =>
        PluginTypes.In<BrowserSetup>(assembly).ToList() switch
        {
            [] => null,
            [var type] => (BrowserSetup)Activator.CreateInstance(type, nonPublic: true)!,
            var types => throw new SettingsException(
                $"{assembly.GetName().Name} may have one {nameof(BrowserSetup)}, and has {string.Join(" and ", types)}."
            ),
        };
}
