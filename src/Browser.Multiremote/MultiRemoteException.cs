namespace Fluent.Browser.Multiremote;

/// <summary>
/// Some members of a group failed. It is thrown after all have finished, so one failure hides nothing.
/// </summary>
public sealed class MultiRemoteException : BrowserException
{
    internal MultiRemoteException(MultiResult<Exception> failures, MultiResult<object?> results)
        : base(Describe(failures, results), failures.Values.First())
    {
        Failures = failures;
        Results = results;
    }

    /// <summary>What each member that failed threw, by name.</summary>
    public IReadOnlyDictionary<string, Exception> Failures { get; }

    /// <summary>What each member that succeeded gave, by name: null for a command with no result.</summary>
    public IReadOnlyDictionary<string, object?> Results { get; }

    private static string Describe(MultiResult<Exception> failures, MultiResult<object?> results) =>
        string.Join(
            '\n',
            [
                $"{failures.Count} of {failures.Count + results.Count} members "
                    + $"failed.{(results.Count > 0 ? $" These succeeded: {string.Join(", ", results.Keys)}." : "")}",
                .. failures.Select(failure =>
                    $"{failure.Key}: {failure.Value.GetType().Name}: {failure.Value.Message.ReplaceLineEndings("\n  ")}"
                ),
            ]
        );
}
