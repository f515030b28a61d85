namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Stops here, and opens the inspector: a page with the live screen and the steps so far, where you can try chains
    /// and pick elements. It returns when you step or resume there.
    /// </summary>
    /// <exception cref="BrowserException">
    /// <c>CI</c> is set and debugging was not asked for, or the inspector's port is taken.
    /// </exception>
    /// <example><code>await browser.InspectAsync();</code></example>
    Task InspectAsync(CancellationToken cancellationToken = default);
}
