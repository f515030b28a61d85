namespace Fluent.Browser.Expect;

/// <summary>
/// Waits until what was on its way has arrived, all members of a group show the same, and that has stopped changing.
/// </summary>
internal sealed class Convergence(Group<IView> members, ExpectationSettings settings, TimeSpan? quietTime)
{
    private const string Name = "ToConverge";
    private static readonly TimeSpan UsualQuietTime = TimeSpan.FromMilliseconds(300);
    private static readonly TimeSpan LongestWaitForAgreement = TimeSpan.FromMilliseconds(100);

    private readonly TimeSpan _quietTime = quietTime ?? UsualQuietTime;
    private readonly TimeSpan _timeout = settings.Timeout
        ?? members.Values.Max(member => member.Subject.DefaultTimeout);

    /// <returns>What the first member shows, or null after a soft failure.</returns>
    public async Task<Shown?> RunAsync(CancellationToken cancellationToken)
    {
        Shown? agreed = null;
        await MatcherCall
            .RunAsync(members.Values[0].Subject, $"{Name}Async", async () =>
                agreed = await RunAsCommandsAsync(cancellationToken).ConfigureAwait(false)
            )
            .ConfigureAwait(false);
        return agreed;
    }

    /// <summary>One wait for all, which each member's hooks see as that member's command.</summary>
    private async Task<Shown> RunAsCommandsAsync(CancellationToken cancellationToken)
    {
        var waiting = new Lazy<Task<Shown>>(() => WaitAsync(cancellationToken));
        try
        {
            await members
                .RunAsync((_, member) => member.Subject.Target!.RunAsync(Name, [], ValueAsync, cancellationToken))
                .ConfigureAwait(false);
        }
        catch (MultiRemoteException) when (waiting is { IsValueCreated: true, Value.IsFaulted: true })
        {
            // It is rethrown below, once and not for each member.
        }

        return await waiting.Value.ConfigureAwait(false);

        async Task<object?> ValueAsync(CommandCall call, CancellationToken token) =>
            (await waiting.Value.ConfigureAwait(false)).Value;
    }

    private async Task<Shown> WaitAsync(CancellationToken cancellationToken)
    {
        // Members that must differ are often kept apart by a hold.
        var links = new GroupLinks(
            members.Select((_, member) => member.Subject.Target!.Session),
            skipsHeld: settings.IsNegated
        );
        var stuck = await links.FlushAsync(_quietTime, _timeout, cancellationToken).ConfigureAwait(false);

        var deadline = new Deadline(_timeout);
        var shown = await NextAsync(null, TimeSpan.Zero, cancellationToken).ConfigureAwait(false);
        if (stuck is not null)
        {
            throw Failure(shown, stuck, deadline);
        }

        var isQuiet = false;
        var retry = new Retry(deadline);
        while (await retry.NextAsync(cancellationToken).ConfigureAwait(false))
        {
            retry.SkipPause();
            var before = shown;
            var holds = Holds(shown);
            var wait = holds ? _quietTime : deadline.Slice(LongestWaitForAgreement);
            shown = await NextAsync(before, wait, cancellationToken).ConfigureAwait(false);
            isQuiet = members.Names.All(name => ReferenceEquals(before[name], shown[name]));
            if (holds && isQuiet)
            {
                return shown[members.Names[0]];
            }
        }

        throw Failure(shown, isQuiet ? null : "It was still changing.", deadline);
    }

    private Task<MultiResult<Shown>> NextAsync(
        MultiResult<Shown>? last,
        TimeSpan wait,
        CancellationToken cancellationToken
    ) => members.RunAsync((name, member) => member.NextAsync(last?[name], wait, cancellationToken));

    private bool Holds(MultiResult<Shown> shown) =>
        shown.Values.All(each => each.Key is not null)
        && shown.Values.All(each => each.Key == shown.Values.First().Key) != settings.IsNegated;

    private ExpectationException Failure(MultiResult<Shown> shown, string? remark, Deadline deadline)
    {
        var message = new FailureMessage(members.Values[0].Subject, settings, "converge");
        var camps = shown.GroupBy(member => member.Value.Key).ToList();
        var excerpts = new Excerpts([.. camps.Select(camp => Mask(camp.First().Value.Text ?? "nothing"))]);
        foreach (var (index, camp) in camps.Index())
        {
            message.AddBlock($"{string.Join(", ", camp.Select(member => member.Key))}: {excerpts[index]}");
            message.AddBlock(camp.First().Value.Remark);
        }

        return message.AddBlock(excerpts.Remark).AddBlock(remark).ToException(deadline);
    }

    private string Mask(string text) => members.Values.Aggregate(text, (masked, member) => member.Subject.Mask(masked));
}
