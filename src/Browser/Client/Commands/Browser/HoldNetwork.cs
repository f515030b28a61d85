namespace Fluent.Browser;

public partial interface IBrowser
{
    /// <summary>
    /// Stops this user's bytes on every connection, and closes none, until the result is disposed or dropped. Past
    /// 4 MB on a connection, the sender is slowed.
    /// </summary>
    /// <exception cref="UnsupportedCommandException">
    /// The session is no member of a group and lacks <see cref="RemoteOptions.CutConnectionsWhenOffline"/>, or its
    /// back end cannot do it.
    /// </exception>
    /// <example><code>
    /// await using var hold = await browser.HoldNetworkAsync(NetworkDirection.Download);
    /// </code></example>
    Task<INetworkHold> HoldNetworkAsync(
        NetworkDirection direction = NetworkDirection.Both,
        CancellationToken cancellationToken = default
    );
}

internal static partial class BrowserCommands
{
    [Traits(CommandTraits.Yields)]
    public static Task<INetworkHold> HoldNetworkAsync(
        BrowserTarget browser,
        NetworkDirection direction = NetworkDirection.Both,
        CancellationToken cancellationToken = default
    )
    {
        cancellationToken.ThrowIfCancellationRequested();
        return Enum.IsDefined(direction)
            ? Task.FromResult<INetworkHold>(new NetworkHold(browser.Session, direction))
            : throw new ArgumentOutOfRangeException(nameof(direction), direction, "It is Both, Upload or Download.");
    }
}
