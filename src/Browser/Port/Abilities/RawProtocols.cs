namespace Fluent.Browser.Port;

/// <summary>A protocol as its specification has it, for what the library has no command for.</summary>
internal interface IRawProtocol
{
    /// <param name="window">The session's current one.</param>
    Task<JsonElement> SendAsync(
        IWindow window,
        string method,
        JsonObject parameters,
        CancellationToken cancellationToken
    );

    /// <summary>
    /// Makes sure that an event of any of the session's windows reaches <see cref="DriverHost.RawEvents"/>.
    /// </summary>
    /// <returns>What undoes that, or null if nothing need be.</returns>
    Task<IAsyncDisposable?> SubscribeAsync(string name, CancellationToken cancellationToken);
}

/// <summary>The Chrome DevTools Protocol. Commands go to the window's page.</summary>
internal interface IRawDevTools : IRawProtocol;

/// <summary>WebDriver BiDi.</summary>
internal interface IRawBidi : IRawProtocol;
