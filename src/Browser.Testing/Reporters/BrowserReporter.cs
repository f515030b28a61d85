namespace Fluent.Browser.Testing;

/// <summary>Hears of a run: override either method, and list the class under <c>reporters</c>.</summary>
/// <remarks>
/// Its methods are called one at a time, and hold up no test. If one throws, that is reported, and the run and the
/// other reporters go on.
/// </remarks>
public abstract class BrowserReporter
{
    /// <summary>
    /// Gives a built-in reporter: <c>spec</c>, <c>dot</c>, <c>json</c>, <c>junit</c>, <c>allure</c> or <c>html</c>.
    /// </summary>
    /// <exception cref="ArgumentException">None has that name.</exception>
    public static BrowserReporter BuiltIn(string name)
    {
        ArgumentNullException.ThrowIfNull(name);
        return BuiltInReporters.ByName.TryGetValue(name, out var create)
            ? create()
            : throw new ArgumentException(
                $"There is no reporter \"{name}\".{Spelling.Suggest(name, BuiltInReporters.ByName.Keys)}",
                nameof(name)
            );
    }

    /// <summary>
    /// Gets each event, in the order in which they happened. The parts of the tree that it points to may have moved on
    /// since.
    /// </summary>
    /// <param name="cancellationToken">
    /// Fires when the run has been over for <see cref="BrowserSettings.HookTimeout"/>.
    /// </param>
    public virtual Task OnEventAsync(ReportEvent reportEvent, CancellationToken cancellationToken) =>
        Task.CompletedTask;

    /// <summary>
    /// Gets the finished results tree, after the last event. It is also called for a run that was cancelled.
    /// </summary>
    /// <inheritdoc cref="OnEventAsync" path="/param"/>
    public virtual Task OnCompleteAsync(RunReport run, CancellationToken cancellationToken) => Task.CompletedTask;
}
