namespace Fluent.Browser;

/// <summary>
/// The browser sent an event that <see cref="IBrowser.SubscribeToDevToolsAsync"/> or
/// <see cref="IBrowser.SubscribeToBidiAsync"/> asked for.
/// </summary>
public sealed class ProtocolEvent
{
    internal ProtocolEvent(string name, JsonObject parameters)
    {
        Name = name;
        Parameters = parameters;
    }

    /// <summary>Its name in the protocol, such as <c>Page.loadEventFired</c>.</summary>
    public string Name { get; }

    /// <summary>Its parameters, with secrets masked.</summary>
    public JsonObject Parameters { get; }

    /// <inheritdoc/>
    public override string ToString() => Name;
}
