namespace Fluent.Browser;

/// <summary>Runs the rest of a command: the next overwrite, or the command itself.</summary>
public delegate Task<object?> CommandDelegate(CommandCall call);

/// <summary>
/// Wraps a command. It may change the call, the result or the failure, and may call <paramref name="next"/> any number
/// of times.
/// </summary>
public delegate Task<object?> CommandMiddleware(CommandCall call, CommandDelegate next);

/// <summary>
/// Extends a session at run time. A registration reaches elements found earlier, and ends when its result is disposed.
/// </summary>
/// <remarks>Don't implement this interface: later versions add members to it.</remarks>
public interface ICommandRegistry
{
    /// <summary>
    /// Adds a command. Its first parameter, <see cref="IBrowser"/> or <see cref="IElement"/>, says whose it is.
    /// </summary>
    /// <remarks>
    /// An element command gets its element without a wait. A <see cref="CancellationToken"/> parameter gets the
    /// caller's token.
    /// </remarks>
    /// <exception cref="ArgumentException">The name is in use, or the first parameter is neither.</exception>
    /// <example><code>
    /// browser.AddCommand("search", (IBrowser self, string text) => self.Find("#q").SetValueAsync(text));
    /// </code></example>
    IDisposable AddCommand(string name, Delegate command);

    /// <summary>
    /// Wraps the commands of that name, on browsers and on elements. Overwrites stack, the latest outermost, inside the
    /// hooks.
    /// </summary>
    /// <exception cref="UnsupportedCommandException">No command has that name.</exception>
    /// <example><code>
    /// browser.OverwriteCommand("getText", async (call, next) => $"{await next(call)}".ToUpperInvariant());
    /// </code></example>
    IDisposable OverwriteCommand(string name, CommandMiddleware middleware);

    /// <summary>Adds a way to find elements, for <see cref="Selector.Custom"/>.</summary>
    /// <param name="function">
    /// A JavaScript function that takes the scope (a document or an element) and the selector's argument, and gives an
    /// element, a list of them, or null. It sees the page's elements, but on most back ends not its variables.
    /// </param>
    /// <exception cref="ArgumentException">The name is in use.</exception>
    /// <example><code>
    /// browser.AddSelectorStrategy("column", "(scope, n) => scope.querySelectorAll(`td:nth-child(${n})`)");
    /// </code></example>
    IDisposable AddSelectorStrategy(string name, string function);

    /// <summary>
    /// Adds a condition that every action on an element waits for, such as that a framework has attached its handlers.
    /// </summary>
    /// <param name="name">What an error calls the rule.</param>
    /// <param name="function">
    /// A JavaScript function that takes the element, and gives whether it is ready. It sees the page's variables. One
    /// that throws says no.
    /// </param>
    /// <example><code>
    /// browser.AddReadinessRule("hydrated", "element => !element.closest('astro-island[ssr]')");
    /// </code></example>
    IDisposable AddReadinessRule(string name, string function);

    /// <summary>Adds a hook that is awaited before each command that your code calls.</summary>
    /// <remarks>
    /// Hooks of one kind run concurrently. Commands called from a hook run without hooks.
    /// A hook that throws raises <see cref="HookFailed"/>, and the command goes on.
    /// </remarks>
    IDisposable BeforeCommand(Func<CommandCall, Task> hook);

    /// <summary>
    /// Adds a hook that is awaited after each command that your code calls, whether it failed or not.
    /// </summary>
    /// <inheritdoc cref="BeforeCommand" path="/remarks"/>
    IDisposable AfterCommand(Func<CommandCall, CommandOutcome, Task> hook);
}
