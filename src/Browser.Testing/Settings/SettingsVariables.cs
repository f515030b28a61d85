using Microsoft.Extensions.Configuration.EnvironmentVariables;

namespace Fluent.Browser.Testing;

/// <summary>
/// Reads the environment, where <c>BASE_URL</c> and <c>BASEURL</c> both name <c>baseUrl</c>, and an empty variable is
/// as good as none.
/// </summary>
internal sealed class SettingsVariables(string prefix)
    : EnvironmentVariablesConfigurationProvider(prefix),
        ISettingsSource
{
    private readonly string _prefix = prefix;
    private readonly Dictionary<string, string> _spellings = new(StringComparer.OrdinalIgnoreCase);

    public string Origin => "The environment";

    public string Spell(string key) =>
        _prefix + (_spellings.GetValueOrDefault(key) ?? JsonNamingPolicy.SnakeCaseUpper.ConvertName(key));

    public override void Load()
    {
        base.Load();

        // The exploration package reads its own, since it also runs outside a suite.
        var variables = Data.Where(variable => !string.IsNullOrWhiteSpace(variable.Value))
            .Where(variable => !variable.Key.StartsWith("EXPLORATION_", StringComparison.OrdinalIgnoreCase))
            .OrderBy(variable => variable.Key, StringComparer.Ordinal)
            .ToList();
        Data.Clear();
        foreach (var (name, value) in variables)
        {
            var spelling = name.Replace(":", "__", StringComparison.Ordinal);
            var key = spelling.Replace("_", "", StringComparison.Ordinal);
            Data[key] = value;
            _spellings[key] = spelling;
        }
    }
}
