using System.Runtime.CompilerServices;

namespace Fluent.Browser.Expect;

/// <summary>The ways of getting samples.</summary>
internal static class Samplers
{
    /// <summary>Reads in the page, which answers as soon as the values change.</summary>
    /// <param name="judge">Takes a value for each element: for the first alone, unless the target is a list.</param>
    public static Sampler Watch(
        CommandTarget target,
        Query query,
        Reading reading,
        Func<JsonElement[], Sample> judge
    ) =>
        (deadline, token) =>
            JudgeEachAsync(
                target.Session.Queries.WatchAsync(query, reading, all: target is ListTarget, deadline, token),
                judge
            );

    /// <summary>
    /// Looks again and again, at what announces no change. A look that times out gives a sample that neither passes nor
    /// fails.
    /// </summary>
    public static Sampler Poll(Func<CancellationToken, Task<Sample>> look) =>
        (deadline, token) => PollAsync(look, deadline, token);

    public static Sample Text(TextMatch wanted, string? actual, string absent = "none") =>
        actual is null
            ? new(false, absent)
            : new(wanted.IsMatch(actual), Quote(actual))
            {
                Explain = mask => Task.FromResult(wanted.DiffFrom(actual, mask)),
            };

    public static string Quote(string text) => Json.Quote(TextMatch.Normalize(text));

    // Not LINQ's Select, which resumes on the caller's synchronization context, and so deadlocks one that blocks.
    private static async IAsyncEnumerable<Sample> JudgeEachAsync(
        IAsyncEnumerable<JsonElement> readings,
        Func<JsonElement[], Sample> judge
    )
    {
        await foreach (var values in readings.ConfigureAwait(false))
        {
            yield return judge([.. values.EnumerateArray()]);
        }
    }

    private static async IAsyncEnumerable<Sample> PollAsync(
        Func<CancellationToken, Task<Sample>> look,
        Deadline deadline,
        [EnumeratorCancellation] CancellationToken cancellationToken
    )
    {
        var retry = new Retry(deadline);
        while (await retry.NextAsync(cancellationToken).ConfigureAwait(false))
        {
            Sample sample;
            var hasRunOut = false;
            try
            {
                sample = await deadline
                    .Extended(Deadline.Grace)
                    .EnforceAsync(look, () => new WaitTimeoutException("Reading it did not end."), cancellationToken)
                    .ConfigureAwait(false);
            }
            catch (WaitTimeoutException error)
            {
                sample = new Sample(null, "nothing") { Explain = _ => Task.FromResult<string?>(error.Message) };
                hasRunOut = deadline.HasExpired;
            }

            yield return sample;
            if (hasRunOut)
            {
                yield break;
            }
        }
    }
}
