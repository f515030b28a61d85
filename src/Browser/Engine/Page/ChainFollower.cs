using System.Collections.Immutable;

namespace Fluent.Browser.Engine;

/// <summary>
/// Has the page script follow a chain, into frames and across navigations, and run an operation at its end.
/// </summary>
internal sealed class ChainFollower(EngineContext context)
{
    /// <summary>A wait inside an iframe cannot see that the chain now leads to another iframe.</summary>
    public static readonly TimeSpan LongestWaitInFrame = TimeSpan.FromMilliseconds(250);

    // Even a command that does not wait must outlast a few redirects.
    private const int FewestTries = 11;

    private static readonly Obstacle Navigating = new("is in a page that keeps being replaced");

    /// <summary>Whether one of the session's pages could navigate without its driver hearing of it.</summary>
    public bool HasMetBlazor { get; private set; }

    public Task<Answer> FollowAsync(
        Attempt attempt,
        Operation operation,
        TimeSpan wait,
        CancellationToken cancellationToken
    ) => attempt.LimitAsync(token => FollowAcrossDocumentsAsync(attempt, operation, wait, token), cancellationToken);

    private async Task<Answer> FollowAcrossDocumentsAsync(
        Attempt attempt,
        Operation operation,
        TimeSpan wait,
        CancellationToken cancellationToken
    )
    {
        var links = context.Strategies.FillIn(attempt.Links);
        var slice = new Deadline(wait, attempt.Deadline.Time);
        var retry = new Retry(attempt.Deadline, FewestTries);
        while (await retry.NextAsync(cancellationToken).ConfigureAwait(false))
        {
            try
            {
                return await FollowOnceAsync(attempt, links, operation, slice, cancellationToken).ConfigureAwait(false);
            }
            catch (DocumentGoneException)
            {
                // The next try starts in whichever document is there then.
            }
        }

        return new Answer(default, Navigating, attempt.Place, attempt.Window.Top, []);
    }

    private async Task<Answer> FollowOnceAsync(
        Attempt attempt,
        ImmutableArray<Link> links,
        Operation operation,
        Deadline slice,
        CancellationToken cancellationToken
    )
    {
        var frame = attempt.Window.Top;
        var hops = ImmutableStack<Hop>.Empty;
        var followed = 0;
        Ambiguity? ambiguity = null;
        while (true)
        {
            var request = new PageRequest(operation, links.AsMemory()[followed..])
            {
                Wait = hops.IsEmpty ? slice.Remaining : slice.Slice(LongestWaitInFrame),
                Explains = attempt.Deadline.HasExpired,
                WaitsForBlazor = context.WaitsForBlazor,
                OnSeveral = OnSeveralFor(operation, attempt),
                TestIdAttribute = context.Strategies.TestIdAttribute,
                Overlays = hops.IsEmpty && !attempt.Overlays.IsEmpty ? SelectorsOf(attempt.Overlays) : default,
            };
            var reply = await frame.AskAsync(request, cancellationToken).ConfigureAwait(false);
            ReportVisits(reply);
            if (reply.TextOrNull("setUp") is { } setUp)
            {
                // The answer stands even if the page has gone meanwhile, and the next page asks for its own set-up.
                HasMetBlazor = true;
                await frame.EvaluateAsync(setUp, cancellationToken).IgnoringFailure();
            }

            if (reply.Find("overlay") is { } index)
            {
                var covered = new Obstacle("is behind an overlay") { Overlay = attempt.Overlays[index.GetInt32()] };
                return new Answer(default, covered, attempt.Place, frame, hops);
            }

            ambiguity ??= reply.Find("several") is { } several ? Ambiguity.Read(several, links, followed) : null;
            if (ambiguity is not null && request.OnSeveral == OnSeveral.Refuse)
            {
                throw ambiguity.ToException();
            }

            if (reply.Find("enter") is not { } iframe)
            {
                ThrowIfRefused(reply, links, followed);
                var obstacle = reply.Find("obstacle") is { } json
                    ? Obstacle.Read(json, followed) with
                    {
                        Ambiguity = ambiguity,
                    }
                    : null;
                reply.TryGetProperty("value", out var value);
                return new Answer(value, obstacle, attempt.Place, frame, hops) { Ambiguity = ambiguity };
            }

            hops = hops.Push(new Hop(frame, iframe.Text("node")));
            frame = await frame.EnterAsync(iframe.Text("node"), cancellationToken).ConfigureAwait(false);
            followed += iframe.GetProperty("links").GetInt32();
        }
    }

    private static void ThrowIfRefused(JsonElement reply, ImmutableArray<Link> links, int followed)
    {
        if (reply.Find("invalid") is { } invalid)
        {
            var culprit = links[followed + invalid.GetProperty("link").GetInt32()];
            var link = (culprit as Link.Having)?.Inner ?? (SelectorLink)culprit;
            throw new SelectorSyntaxException(
                $"The selector {link.DescribeSelector()} is invalid: {invalid.Text("message")}.\n"
                    + $"  Chain: {Query.Describe(links)}"
            );
        }

        if (reply.TextOrNull("error") is { } error)
        {
            throw new ScriptException($"{Query.Describe(links)} could not be followed in the page: {error}");
        }
    }

    private void ReportVisits(JsonElement reply)
    {
        if (reply.Find("visited") is { } addresses)
        {
            foreach (var address in addresses.EnumerateArray())
            {
                context.OnVisit?.Invoke(address.GetString()!);
            }
        }
    }

    /// <summary>A trace's own covering of secrets must not fail over the user's selector.</summary>
    private OnSeveral OnSeveralFor(Operation operation, Attempt attempt) =>
        context.IsStrict && operation is not Operation.MaskSecrets ? OnSeveral.Refuse
        : attempt.Deadline.HasExpired || !context.Observers.IsEmpty ? OnSeveral.Report
        : OnSeveral.Ignore;

    private Link[] SelectorsOf(ImmutableArray<Overlay> overlays) =>
        [.. overlays.Select(overlay => context.Strategies.FillIn(overlay.Selector))];
}
