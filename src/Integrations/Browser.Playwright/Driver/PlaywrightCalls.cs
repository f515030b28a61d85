namespace Fluent.Browser.Playwright;

/// <summary>
/// The one way into Playwright: each call is a protocol message, can be cancelled, and fails with this library's
/// exceptions.
/// </summary>
internal static class PlaywrightCalls
{
    /// <summary>As a Playwright time-out, none. Commands enforce their own.</summary>
    public const float NoTimeout = 0;

    /// <param name="body">What to show of its arguments.</param>
    public static Task<T> CallAsync<T>(
        this DriverHost host,
        string name,
        JsonNode? body,
        Func<Task<T>> call,
        CancellationToken cancellationToken
    ) => host.ExchangeAsync(name, body, async () =>
        {
            cancellationToken.ThrowIfCancellationRequested();
            try
            {
                var running = call();
                running.IgnoreFailure();
                return await running
                    .WaitAsync(new Deadline(host.Options.RequestTimeout).Limit, cancellationToken)
                    .ConfigureAwait(false);
            }
            catch (TimeoutException)
            {
                throw new ProtocolException(
                    "timeout",
                    $"Playwright did not answer {name} within "
                        + $"{Deadline.Describe(host.Options.RequestTimeout)}, the RequestTimeout."
                );
            }
            catch (PlaywrightException error)
            {
                // The call log after the reason repeats the arguments, and no inner exception is kept, since those may
                // be secret.
                var reason = host.Secrets.Mask(error.Message.Split("\nCall log:")[0].Trim());
                throw error.Mentions("has been closed", "Target closed")
                    ? ProtocolException.WindowClosed()
                    : new ProtocolException(ProtocolException.UnknownError, reason);
            }
        });

    /// <inheritdoc cref="CallAsync{T}"/>
    public static Task CallAsync(
        this DriverHost host,
        string name,
        JsonNode? body,
        Func<Task> call,
        CancellationToken cancellationToken
    ) =>
        host.CallAsync(
            name,
            body,
            async () =>
            {
                await call().ConfigureAwait(false);
                return true;
            },
            cancellationToken
        );

    /// <summary>Playwright tells its failures apart by their text alone.</summary>
    public static bool Mentions(this Exception error, params IEnumerable<string> causes) =>
        causes.Any(cause => error.Message.Contains(cause, StringComparison.Ordinal));
}
