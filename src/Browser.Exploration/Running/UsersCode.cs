using Fluent.Browser.Testing;

namespace Fluent.Browser.Exploration;

/// <summary>Calls what the user wrote, and tells its failures from the end of the search.</summary>
internal static class UsersCode
{
    /// <returns>What it threw, or null.</returns>
    public static async Task<Exception?> CatchAsync(Func<Task> work, CancellationToken cancellationToken)
    {
        try
        {
            await work().ConfigureAwait(false);
            return null;
        }
        catch (Exception error) when (!EndsTheSearch(error) && !cancellationToken.IsCancellationRequested)
        {
            return error;
        }
    }

    /// <summary>Runs work whose failure says nothing about the application.</summary>
    /// <param name="what">Such as <c>Setup</c>.</param>
    public static async Task SetUpAsync(string what, Func<Task> work, CancellationToken cancellationToken)
    {
        if (await CatchAsync(work, cancellationToken).ConfigureAwait(false) is { } error)
        {
            throw new BrowserException(
                $"The exploration's own set-up failed, so no promise was judged. {what} threw {Describe(error)}",
                error
            );
        }
    }

    public static string Describe(Exception error) => $"{error.GetType().Name}: {Wording.Indent(error.Message.Trim())}";

    private static bool EndsTheSearch(Exception error) =>
        error is SessionClosedException or TestTimeoutException
        || (error is MultiRemoteException group && group.Failures.Values.Any(EndsTheSearch));
}
