using System.Reflection;
using System.Text.Json;

namespace Fluent.Browser.AspNetCore;

/// <summary>
/// The build records each app's folder beside the tests, but <c>WebApplicationFactory</c> looks for that record in the
/// current directory, which depends on how the tests were started.
/// </summary>
internal static class ContentRoot
{
    private const string Published = "~";

    /// <summary>Sets the variable that the factory reads first, unless the user has.</summary>
    public static void Announce(Assembly app)
    {
        var variable = $"ASPNETCORE_TEST_CONTENTROOT_{app.GetName().Name!.ToUpperInvariant().Replace('.', '_')}";
        if (Environment.GetEnvironmentVariable(variable) is null)
        {
            Environment.SetEnvironmentVariable(variable, RecordedFor(app));
        }
    }

    private static string RecordedFor(Assembly app)
    {
        var manifest = Path.Combine(AppContext.BaseDirectory, "MvcTestingAppManifest.json");
        var folders = File.Exists(manifest)
            ? JsonSerializer.Deserialize<Dictionary<string, string>>(File.ReadAllText(manifest))
            : null;
        var folder = folders?.GetValueOrDefault(app.FullName!) ?? Published;
        return folder == Published ? AppContext.BaseDirectory : folder;
    }
}
