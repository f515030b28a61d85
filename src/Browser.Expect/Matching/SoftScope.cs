namespace Fluent.Browser.Expect;

/// <summary>Collects the failures of the matchers in one async flow.</summary>
internal sealed class SoftScope
{
    private static readonly AsyncLocal<SoftScope?> Ambient = new();

    private readonly Lock _lock = new();
    private readonly List<ExpectationException> _failures = [];
    private bool _isClosed;

    public static async Task RunAsync(Func<Task> body)
    {
        var outer = Ambient.Value;
        var scope = new SoftScope();
        Ambient.Value = scope;
        try
        {
            await body().ConfigureAwait(false);
        }
        catch (Exception error) when (scope.Close() is [_, ..] earlier && outer?.TryAdd(earlier) != true)
        {
            throw Combined(earlier, error);
        }

        if (scope.Close() is [_, ..] failures && outer?.TryAdd(failures) != true)
        {
            throw Combined(failures, null);
        }
    }

    /// <summary>
    /// Runs a matcher, and keeps its failure if a scope is open. Matchers inside it, in a condition, a hook or a
    /// group's member, fail as usual.
    /// </summary>
    public static async Task CatchAsync(Func<Task> matcher)
    {
        var scope = Ambient.Value;
        Ambient.Value = null;
        try
        {
            await matcher().ConfigureAwait(false);
        }
        catch (ExpectationException failure) when (scope?.TryAdd([failure]) == true) { }
    }

    private static ExpectationException Combined(List<ExpectationException> failures, Exception? stopper) =>
        new(
            string.Join(
                "\n\n",
                [
                    $"{failures.Count} soft expectation(s) failed.",
                    .. failures.Select((failure, index) => $"{index + 1}) {failure.Message}"),
                    .. stopper is null
                        ? Array.Empty<string>()
                        : [$"Then the body threw {stopper.GetType().Name}: {stopper.Message}"],
                ]
            ),
            stopper
        );

    /// <summary>A matcher that outlives its scope finds it closed, and throws for itself.</summary>
    private bool TryAdd(IReadOnlyList<ExpectationException> failures)
    {
        lock (_lock)
        {
            _failures.AddRange(_isClosed ? [] : failures);
            return !_isClosed;
        }
    }

    private List<ExpectationException> Close()
    {
        lock (_lock)
        {
            _isClosed = true;
            return _failures;
        }
    }
}
