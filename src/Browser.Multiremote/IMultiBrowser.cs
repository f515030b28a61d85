using System.Runtime.CompilerServices;

namespace Fluent.Browser.Multiremote;

/// <summary>
/// A group of named users. It has every command of <see cref="IBrowser"/>, which runs on all members at once and
/// answers by name.
/// </summary>
/// <remarks>
/// Registrations reach every member. Where a command takes a path, each member gets its own file: <c>chat.png</c>
/// becomes <c>chat.ann.png</c>. Where it gives something to dispose, each member's is disposed on its own. Don't
/// implement this interface: later versions add members to it.
/// </remarks>
[GroupOf(typeof(IBrowser))]
public partial interface IMultiBrowser : ICommandRegistry, IAsyncDisposable
{
    /// <summary>The members' names, in the order in which they were given.</summary>
    IReadOnlyList<string> Names { get; }

    /// <summary>One member's session.</summary>
    /// <exception cref="KeyNotFoundException">
    /// There is no such member. The message lists those that there are.
    /// </exception>
    IBrowser this[string name] { get; }

    /// <summary>
    /// The name of a member, for a hook, an overwrite or a custom command that must know whose call it has.
    /// </summary>
    /// <exception cref="ArgumentException">That session is no member.</exception>
    /// <example><code>
    /// users.BeforeCommand(call => log.WriteLineAsync($"{users.NameOf(call.Browser)}: {call}"));
    /// </code></example>
    string NameOf(IBrowser member);

    /// <summary>A view of some members. Disposing it closes nothing.</summary>
    IMultiBrowser Only(params IEnumerable<string> names);

    /// <summary>A view of all members but some. Disposing it closes nothing.</summary>
    IMultiBrowser Except(params IEnumerable<string> names);

    /// <summary>Runs work for every member at once, and lets all finish.</summary>
    /// <exception cref="MultiRemoteException">It failed for some.</exception>
    Task EachAsync(Func<string, IBrowser, Task> work);

    /// <summary>Runs work for every member at once, and gives the results by name.</summary>
    /// <exception cref="MultiRemoteException">It failed for some.</exception>
    Task<MultiResult<T>> EachAsync<T>(Func<string, IBrowser, Task<T>> work);

    /// <summary>Waits until a condition holds for every member. Each is asked on its own.</summary>
    /// <exception cref="MultiRemoteException">It did not come to hold for some.</exception>
    /// <example><code>
    /// await users.WaitUntilAsync(user => user.ExecuteAsync&lt;bool&gt;("socket.readyState === 1"));
    /// </code></example>
    Task WaitUntilAsync(
        Func<IBrowser, Task<bool>> condition,
        WaitOptions? options = null,
        CancellationToken cancellationToken = default
    );

    /// <summary>
    /// Listens on all members, runs <paramref name="trigger"/> once, and gives each one's first response.
    /// </summary>
    /// <exception cref="MultiRemoteException">None came for some.</exception>
    /// <example><code>
    /// var reloads = await users.WaitForResponseAsync("**/board", () => users["ann"].Find("#save").ClickAsync());
    /// </code></example>
    Task<MultiResult<NetworkResponse>> WaitForResponseAsync(
        RequestFilter request,
        Func<Task> trigger,
        CancellationToken cancellationToken = default
    );

    /// <summary>
    /// Records all members as one trace, with a lane for each. Disposing the result writes it as one HTML file, even if
    /// a browser has died.
    /// </summary>
    /// <exception cref="IOException">The file cannot be written there.</exception>
    /// <example><code>await using var trace = await users.StartTraceAsync("chat.html");</code></example>
    Task<IAsyncDisposable> StartTraceAsync(string path, CancellationToken cancellationToken = default);

    /// <summary>Records a trace that holds what the options say.</summary>
    /// <exception cref="IOException">The file cannot be written there.</exception>
    /// <example><code>
    /// await using var trace = await users.StartTraceAsync("chat.html", new() { IncludeBodies = true });
    /// </code></example>
    [OverloadResolutionPriority(1)]
    Task<IAsyncDisposable> StartTraceAsync(
        string path,
        TraceRecordingOptions? options,
        CancellationToken cancellationToken = default
    );

    /// <summary>
    /// Stops here, and opens one inspector with every member's screen. It returns when you step or resume there.
    /// </summary>
    /// <inheritdoc cref="IBrowser.InspectAsync" path="/exception"/>
    /// <example><code>await users.InspectAsync();</code></example>
    Task InspectAsync(CancellationToken cancellationToken = default);

    /// <summary>
    /// Measures how long one member's action takes to reach each of the others, from the moment that it starts.
    /// </summary>
    /// <param name="sender">The member who acts.</param>
    /// <param name="action">The last step alone, such as the click on Send, since its own time counts.</param>
    /// <param name="arrival">
    /// Runs for each other member at the same time, and waits until the action shows there.
    /// </param>
    /// <exception cref="MultiRemoteException">
    /// The action failed, or did not reach some members. It holds the others' times.
    /// </exception>
    /// <example><code>
    /// var delays = await users.MeasurePropagationAsync(
    ///     "ann", ann => ann.Find("#send").ClickAsync(), other => other.Find("li=Hello").WaitForExistAsync());
    /// </code></example>
    Task<MultiResult<TimeSpan>> MeasurePropagationAsync(
        string sender,
        Func<IBrowser, Task> action,
        Func<IBrowser, Task> arrival
    );

    /// <summary>
    /// Calls the handler with the member's name for each event of any member, until the result is disposed.
    /// </summary>
    IDisposable On<TEvent>(Action<string, TEvent> handler);

    /// <summary>
    /// Starts the handler with the member's name for each event of any member, until the result is disposed.
    /// </summary>
    IDisposable On<TEvent>(Func<string, TEvent, Task> handler);
}

/// <summary>
/// The same element in every member's page. It has every command of <see cref="IElement"/>, which runs on all at once.
/// </summary>
/// <remarks>Don't implement this interface: later versions add members to it.</remarks>
[GroupOf(typeof(IElementChain))]
public partial interface IMultiElement
{
    /// <summary>One member's element.</summary>
    IElementChain this[string name] { get; }
}

/// <summary>The same list in every member's page.</summary>
/// <remarks>Don't implement this interface: later versions add members to it.</remarks>
[GroupOf(typeof(IElementListChain))]
public partial interface IMultiElementList
{
    /// <summary>One member's list.</summary>
    IElementListChain this[string name] { get; }
}
