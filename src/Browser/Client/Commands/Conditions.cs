namespace Fluent.Browser.Client;

/// <summary>Waiting for a condition in the user's own code.</summary>
internal static class Conditions
{
    public static async Task WaitAsync(
        Func<Task<bool>> condition,
        WaitOptions? options,
        TimeSpan defaultTimeout,
        CancellationToken cancellationToken
    )
    {
        var deadline = new Deadline(options?.Timeout ?? defaultTimeout);
        var wanted = options?.Reverse != true;
        WaitTimeoutException? lastFailure = null;
        if (
            !await Deadline
                .LimitAsync(
                    deadline.Limit + Deadline.Grace,
                    token => Retry.UntilAsync(IsMetAsync, deadline, token),
                    TimedOut,
                    cancellationToken
                )
                .ConfigureAwait(false)
        )
        {
            throw TimedOut();
        }

        async Task<bool> IsMetAsync()
        {
            try
            {
                lastFailure = null;
                return await condition().ConfigureAwait(false) == wanted;
            }
            catch (WaitTimeoutException error)
            {
                // An element that the condition reads may simply not be there yet.
                lastFailure = error;
                return false;
            }
        }

        Exception TimedOut() =>
            new WaitTimeoutException(
                $"{(options?.Message is { } message ? $"{message}\n" : "")}The condition did not become "
                    + $"{(wanted ? "true" : "false")} within {Deadline.Describe(deadline.Limit)}."
                    + (lastFailure is null ? "" : $" Its last try failed: {lastFailure.Message}"),
                lastFailure
            );
    }
}
