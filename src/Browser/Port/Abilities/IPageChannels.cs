namespace Fluent.Browser.Port;

/// <summary>Lets pages call the client.</summary>
internal interface IPageChannels
{
    /// <summary>
    /// Gives every document of the session, present and future, a global function in the page's own world.
    /// It takes one string, and lasts as long as the driver.
    /// </summary>
    /// <param name="receive">
    /// Gets the calling frame and the string. It runs in order on the reading thread, and must not block.
    /// </param>
    Task OpenChannelAsync(string name, Action<IFrame, string> receive, CancellationToken cancellationToken);
}
