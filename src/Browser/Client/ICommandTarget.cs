namespace Fluent.Browser;

/// <summary>Calls commands, built-in or custom, by name.</summary>
/// <remarks>
/// A command's name is its method's without <c>Async</c>. Look-ups ignore letter case and a trailing <c>Async</c>.
/// Don't implement this interface: later versions add members to it.
/// </remarks>
public interface ICommandTarget
{
    /// <summary>
    /// Calls a command. A <see cref="CancellationToken"/> among the arguments becomes the command's token.
    /// </summary>
    /// <exception cref="UnsupportedCommandException">No command has that name.</exception>
    /// <exception cref="ArgumentException">The arguments do not fit its parameters.</exception>
    /// <example><code>await browser.CallAsync("loginAs", "ann");</code></example>
    Task CallAsync(string name, params object?[] arguments);

    /// <summary>Calls a command and gives its result as a <typeparamref name="T"/>.</summary>
    /// <inheritdoc cref="CallAsync"/>
    Task<T> CallAsync<T>(string name, params object?[] arguments);

    /// <summary>
    /// Gives a typed view: each method of the interface calls the command of its name, and must return a
    /// <see cref="Task"/>.
    /// </summary>
    TCommands As<TCommands>()
        where TCommands : class;
}
