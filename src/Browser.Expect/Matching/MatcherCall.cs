namespace Fluent.Browser.Expect;

/// <summary>The way in for every matcher, of one user or of a group.</summary>
internal static class MatcherCall
{
    /// <summary>Lets the test know that the matcher is running, and an open soft scope keep its failure.</summary>
    /// <param name="method">The name of the method that the user called.</param>
    public static async Task RunAsync(Subject subject, string method, Func<Task> matcher)
    {
        using var running = RunningMatchers.Track(() => $"Expect({subject.Mask(subject.Name)}).{method}");
        await SoftScope.CatchAsync(matcher).ConfigureAwait(false);
    }
}
