using Microsoft.Extensions.Configuration;

namespace Fluent.Browser.Testing;

/// <summary>A place that settings come from, which can say where a mistake is.</summary>
internal interface ISettingsSource : IConfigurationSource, IConfigurationProvider
{
    string Origin { get; }

    IConfigurationProvider IConfigurationSource.Build(IConfigurationBuilder builder) => this;

    /// <summary>A key as it is written there.</summary>
    string Spell(string key);
}
