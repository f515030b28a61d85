using Fluent.Browser.Multiremote;
using Reqnroll;

namespace Fluent.Browser.Reqnroll;

/// <summary>
/// A base for step definitions. A class that does not derive from it can take <see cref="IBrowser"/>,
/// <see cref="IMultiBrowser"/> or <see cref="RunningTest"/> in its constructor.
/// </summary>
public abstract class BrowserTest : Steps
{
    /// <summary>The scenario's own clean session.</summary>
    public IBrowser Browser => CurrentTest.Browser;

    /// <summary>
    /// The attempt at the scenario that is running: its name, its settings, and ways to add to its report.
    /// </summary>
    public RunningTest CurrentTest => ScenarioContext.ScenarioContainer.Resolve<RunningTest>();

    /// <inheritdoc cref="RunningTest.StartUsersAsync(IEnumerable{string})"/>
    public Task<IMultiBrowser> StartUsersAsync(params IEnumerable<string> names) => CurrentTest.StartUsersAsync(names);

    /// <inheritdoc cref="RunningTest.StartUsersAsync(IReadOnlyDictionary{string, Capabilities})"/>
    public Task<IMultiBrowser> StartUsersAsync(IReadOnlyDictionary<string, Capabilities> members) =>
        CurrentTest.StartUsersAsync(members);
}
