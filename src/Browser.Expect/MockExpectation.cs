using System.Runtime.CompilerServices;

namespace Fluent.Browser.Expect;

/// <summary>
/// The matchers for the requests that a mock has seen. Each waits until it holds, so a <c>Not</c> passes at once and
/// says nothing of later requests.
/// </summary>
public sealed class MockExpectation : Expectation<MockExpectation>
{
    // Reset can bring the number of calls back to what it was.
    private static readonly TimeSpan LongestWait = TimeSpan.FromMilliseconds(250);

    private readonly Mock _mock;

    internal MockExpectation(Mock mock)
        : base(new Subject($"{mock}", SessionClient.Of(mock.Session).Target)) => _mock = mock;

    /// <summary>It has seen a request.</summary>
    public Task ToBeRequestedAsync(CancellationToken cancellationToken = default) =>
        RunAsync(new("be requested", Watch(calls => calls.Count > 0)), cancellationToken);

    /// <summary>The number of requests that it has seen matches.</summary>
    public Task ToBeRequestedTimesAsync(NumberMatch times, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(times);
        return RunAsync(
            new($"be requested {times} time(s)", Watch(calls => times.IsMatch(calls.Count)), times),
            cancellationToken
        );
    }

    /// <summary>One of the requests that it has seen matches.</summary>
    public Task ToBeRequestedWithAsync(RequestMatch request, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(request);
        return RunAsync(
            new(
                $"be requested with {request}",
                Watch(calls => calls.Any(call => request.IsMatch(call.Unmasked))),
                request
            ),
            cancellationToken
        );
    }

    private static string? Describe(IReadOnlyList<NetworkRequest> calls) =>
        calls.Count == 0 ? null : string.Join('\n', calls.TakeLast(10).Select(Describe));

    private static string Describe(NetworkRequest call) =>
        call.Body is { } body ? $"{call} with {Json.Quote(body[..Math.Min(body.Length, 200)])}" : $"{call}";

    private Sampler Watch(Func<IReadOnlyList<NetworkRequest>, bool> holds) =>
        (deadline, token) => WatchAsync(holds, deadline, token);

    private async IAsyncEnumerable<Sample> WatchAsync(
        Func<IReadOnlyList<NetworkRequest>, bool> holds,
        Deadline deadline,
        [EnumeratorCancellation] CancellationToken cancellationToken
    )
    {
        var retry = new Retry(deadline);
        while (await retry.NextAsync(cancellationToken).ConfigureAwait(false))
        {
            var calls = _mock.Calls;
            yield return new Sample(holds(calls), $"{calls.Count} request(s)")
            {
                Explain = _ => Task.FromResult(Describe(calls)),
            };
            await _mock
                .UntilCallsDifferAsync(calls.Count, deadline.Slice(LongestWait), cancellationToken)
                .ConfigureAwait(false);
            retry.SkipPause();
        }
    }
}
