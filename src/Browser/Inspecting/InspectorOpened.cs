namespace Fluent.Browser;

/// <summary>
/// The inspector has opened for this session. While somebody listens for this, showing its address is left to them.
/// </summary>
public sealed class InspectorOpened
{
    internal InspectorOpened(Uri url) => Url = url;

    /// <summary>Its address, with the token. Whoever has that can use the browsers until the test is resumed.</summary>
    public Uri Url { get; }
}
