using System.Runtime.CompilerServices;

namespace Fluent.Browser.Expect.Visual;

/// <summary>Holds the page still, takes shots until two agree, and has each such pair judged.</summary>
internal sealed class ScreenshotMatcher(
    Session session,
    ElementTarget? element,
    Baseline baseline,
    ScreenshotMatchOptions options,
    bool isNegated
)
{
    // A slow machine may need longer for these than the time-out, and one shot alone proves nothing.
    private const int FewestShots = 3;

    private readonly string _stillId = Guid.NewGuid().ToString("N");

    /// <param name="element">One that does not wait, or null for the page.</param>
    public static Matcher For(
        Session session,
        ElementTarget? element,
        string baselinePath,
        ScreenshotMatchOptions? options,
        bool isNegated
    )
    {
        options ??= new ScreenshotMatchOptions();
        var path = Baseline.PathFor(baselinePath, options, session.Driver.Capabilities, session.Options.BaselineFolder);
        var baseline = new Baseline(path, options, session.Events.EmitInsideAsync);
        return new Matcher(
            $"look like {path}",
            new ScreenshotMatcher(session, element, baseline, options, isNegated).SampleAsync,
            baselinePath
        );
    }

    private async IAsyncEnumerable<Sample> SampleAsync(
        Deadline deadline,
        [EnumeratorCancellation] CancellationToken cancellationToken
    )
    {
        byte[]? previous = null,
            judged = null;
        var stilled = new List<Query>();
        try
        {
            var retry = new Retry(deadline, FewestShots);
            for (var shots = 0; await retry.NextAsync(cancellationToken).ConfigureAwait(false); shots++)
            {
                var (shot, obstacle) = await ShootAsync(stilled, cancellationToken).ConfigureAwait(false);
                if (shot is null || previous?.AsSpan().SequenceEqual(shot) != true)
                {
                    judged = null;
                    if (shots > 0 || shot is null)
                    {
                        yield return obstacle ?? new Sample(null, "a picture that keeps changing");
                    }
                }
                else if (judged is null)
                {
                    judged = shot;
                    var (isFinal, sample) = await baseline
                        .JudgeAsync(shot, isNegated, cancellationToken)
                        .ConfigureAwait(false);
                    yield return sample;
                    if (isFinal)
                    {
                        yield break;
                    }
                }

                previous = shot;
            }

            if (options.Update && !isNegated && judged is not null)
            {
                yield return await baseline.UpdateAsync(judged).ConfigureAwait(false);
            }
        }
        finally
        {
            foreach (var query in stilled)
            {
                await session
                    .Queries.RunAsync(query, new Operation.Unstill(_stillId), session.Lifetime.Closed)
                    .IgnoringFailure();
            }
        }
    }

    private async Task<(byte[]? Shot, Sample? Obstacle)> ShootAsync(
        List<Query> stilled,
        CancellationToken cancellationToken
    )
    {
        // A mask is a chain, so that one set of options serves every member of a group.
        var masks = options
            .Mask.Select(mask => ElementTarget.Of(mask))
            .Select(mask => mask.Session == session ? mask.Query : mask.Query with { Origin = null });
        var page = Query.Root with { Origin = Place.TopOf(element?.Query.Origin?.Window ?? session.Window) };
        stilled.Clear();
        foreach (var query in new[] { page, element?.Query }.OfType<Query>())
        {
            stilled.Add(query);
            await session
                .Queries.RunAsync(query, new Operation.Still(_stillId), cancellationToken)
                .ConfigureAwait(false);
        }

        foreach (var mask in masks)
        {
            stilled.Add(mask);
            await session.Queries.RunAsync(mask, new Operation.Mask(_stillId), cancellationToken).ConfigureAwait(false);
        }

        try
        {
            var shooting = element?.Chain.ScreenshotAsync(null, cancellationToken)
                ?? SessionClient
                    .Of(session)
                    .Browser.ScreenshotAsync(new() { FullPage = options.FullPage }, cancellationToken);
            return (await shooting.ConfigureAwait(false), null);
        }
        catch (WaitTimeoutException error)
        {
            return (
                null,
                error is ElementNotFoundException ? Sample.Missing : new Sample(null, error.Message.Split('\n')[0])
            );
        }
    }
}
