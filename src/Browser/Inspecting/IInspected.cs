namespace Fluent.Browser.Inspecting;

/// <summary>What an inspector's page is about: a test that has stopped, or a recording.</summary>
internal interface IInspected
{
    IReadOnlyList<InspectedUser> Users { get; }

    /// <summary>Whether the person may use the browsers now, because no command does.</summary>
    bool IsAtRest { get; }

    /// <summary>What the page shows beside the screens: see Page/connection.js.</summary>
    JsonObject Describe();

    /// <summary>Does what one of its own buttons asks for.</summary>
    /// <exception cref="BrowserException">It cannot. The page shows the message.</exception>
    Task HandleAsync(string type, JsonElement request, CancellationToken cancellationToken);
}
