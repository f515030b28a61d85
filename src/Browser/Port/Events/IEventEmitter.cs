namespace Fluent.Browser;

/// <summary>
/// Raises and subscribes to events. Any type is an event, and a handler also gets events of derived types.
/// </summary>
/// <remarks>
/// A handler may call commands. One that throws raises <see cref="HookFailed"/>. Events about commands and protocol
/// messages, and those from <see cref="Emit"/>, reach synchronous handlers before the call returns; the page's events
/// arrive in order, on the thread pool. Don't implement this interface: later versions add members to it.
/// </remarks>
public interface IEventEmitter
{
    /// <summary>Calls the handler for each event, until the result is disposed.</summary>
    /// <example><code>browser.On&lt;PageError&gt;(error => Console.WriteLine(error.Message));</code></example>
    IDisposable On<TEvent>(Action<TEvent> handler);

    /// <summary>Starts the handler for each event, until the result is disposed. It is not waited for.</summary>
    IDisposable On<TEvent>(Func<TEvent, Task> handler);

    /// <summary>Calls the handler for the next event only.</summary>
    IDisposable Once<TEvent>(Action<TEvent> handler);

    /// <summary>Starts the handler for the next event only. It is not waited for.</summary>
    IDisposable Once<TEvent>(Func<TEvent, Task> handler);

    /// <summary>Raises an event of your own.</summary>
    void Emit<TEvent>(TEvent payload);

    /// <summary>Removes every handler that was added for <typeparamref name="TEvent"/>.</summary>
    void RemoveAllListeners<TEvent>();

    /// <summary>
    /// Starts listening, runs <paramref name="trigger"/>, and gives the first event that passes
    /// <paramref name="predicate"/>.
    /// </summary>
    /// <exception cref="WaitTimeoutException">
    /// None came within the wait time-out, counted from the end of the trigger.
    /// </exception>
    /// <example><code>
    /// var message = await browser.WaitForEventAsync&lt;ConsoleMessage&gt;(() => browser.Find("#save").ClickAsync());
    /// </code></example>
    Task<TEvent> WaitForEventAsync<TEvent>(
        Func<Task> trigger,
        Func<TEvent, bool>? predicate = null,
        CancellationToken cancellationToken = default
    );
}
