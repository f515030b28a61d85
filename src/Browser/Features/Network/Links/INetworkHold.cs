namespace Fluent.Browser;

/// <summary>A hold on one user's link. Disposing it delivers what was held, in order.</summary>
/// <remarks>Don't implement this interface: later versions may add members to it.</remarks>
public interface INetworkHold : IAsyncDisposable
{
    /// <summary>
    /// Ends the hold, loses what it held, and cuts the connections that this was on. A hold on downloads also cuts
    /// those that sent something meanwhile, so that a slow reply is lost too.
    /// </summary>
    /// <exception cref="ObjectDisposedException">It has delivered what it held already.</exception>
    Task DropAsync(CancellationToken cancellationToken = default);
}
