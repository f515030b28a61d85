namespace Fluent.Browser.Expect;

/// <summary>Runs a matcher for every member, and makes one failure of theirs.</summary>
internal static class GroupMatching
{
    public static Task RunAsync<T>(Group<T> members, string method, Func<string, T, Task> matcher)
        where T : Expectation<T> => MatcherCall.RunAsync(members.Values[0].Subject, method, async () =>
        {
            try
            {
                await members.RunAsync(matcher).ConfigureAwait(false);
            }
            catch (MultiRemoteException error)
                when (error.Failures.Values.All(failure => failure is ExpectationException))
            {
                var lines = members.Names.Select(name =>
                    $"{name}: "
                    + $"{error.Failures.GetValueOrDefault(name)?.Message.ReplaceLineEndings("\n  ") ?? "as expected"}"
                );
                throw new ExpectationException(
                    $"The expectation failed for {error.Failures.Count} of {members.Names.Length} members.\n"
                        + $"{string.Join('\n', lines)}",
                    error
                );
            }
        });
}
