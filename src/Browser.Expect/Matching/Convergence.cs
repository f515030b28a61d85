namespace Fluent.Browser.Expect;

/// <summary>Waits until all members of a group show the same, and it has stopped changing.</summary>
internal sealed class Convergence(Group<Subject> members, ExpectationSettings settings)
{
    private const string Name = "ToConverge";
    private const string Unchanged = "has not changed";
    private static readonly TimeSpan Quiet = TimeSpan.FromMilliseconds(300);
    private static readonly Reading Content = new(Reader.Content);

    private readonly Lazy<Deadline> _deadline = new(() =>
        new Deadline(settings.Timeout ?? members.Values.Max(member => member.DefaultTimeout))
    );

    public static async Task<IReadOnlyList<string>> RunAsync(
        Group<Subject> members,
        ExpectationSettings settings,
        CancellationToken cancellationToken
    )
    {
        IReadOnlyList<string> agreed = [];
        await MatcherCall
            .RunAsync(members.Values[0], $"{Name}Async", async () =>
            {
                // One wait for all, which each member's hooks see as that member's command.
                var waiting = new Lazy<Task<string[]>>(() =>
                    new Convergence(members, settings).WaitAsync(cancellationToken)
                );
                try
                {
                    await members
                        .RunAsync(
                            (_, member) =>
                                member.Target!.RunAsync(
                                    Name,
                                    [],
                                    async (_, _) => await waiting.Value.ConfigureAwait(false),
                                    cancellationToken
                                )
                        )
                        .ConfigureAwait(false);
                }
                catch (MultiRemoteException) when (waiting is { IsValueCreated: true, Value.IsFaulted: true })
                {
                    // It is rethrown below, once and not for each member.
                }

                agreed = await waiting.Value.ConfigureAwait(false);
            })
            .ConfigureAwait(false);
        return agreed;
    }

    private async Task<string[]> WaitAsync(CancellationToken cancellationToken)
    {
        var shown = await members
            .RunAsync((_, member) => NextAsync(member, null, TimeSpan.Zero, cancellationToken))
            .ConfigureAwait(false);
        var isQuiet = false;
        var retry = new Retry(_deadline.Value);
        while (await retry.NextAsync(cancellationToken).ConfigureAwait(false))
        {
            // Each page itself watches through the quiet time, so a slow connection cannot pass for a quiet page.
            retry.SkipPause();
            var before = shown;
            var holds = Holds(shown);
            var wait = holds ? Quiet : _deadline.Value.Slice(Quiet / 3);
            shown = await members
                .RunAsync((name, member) => NextAsync(member, before[name], wait, cancellationToken))
                .ConfigureAwait(false);
            isQuiet = members.Names.All(name => ReferenceEquals(before[name], shown[name]));
            if (holds && isQuiet)
            {
                return shown[members.Names[0]].Texts;
            }
        }

        throw Failure(shown, isQuiet);
    }

    /// <summary>
    /// What a member shows once that differs from <paramref name="last"/>, or that very object if it does not in time.
    /// </summary>
    private static Task<Shown> NextAsync(
        Subject member,
        Shown? last,
        TimeSpan wait,
        CancellationToken cancellationToken
    ) =>
        member.Target!.Session.Lifetime.RunAsync(
            async (_, token) =>
            {
                var watch = new Operation.Watch(Content, member.Target is ListTarget, last?.Stamp);
                var answer = await member
                    .Target.Session.Queries.WaitAsync(member.Query!, watch, new Deadline(wait), token)
                    .ConfigureAwait(false);
                return answer.Obstacle is not null
                    ? last is not null && (last.Stamp is null || answer.Obstacle.Reason == Unchanged)
                        ? last
                        : new Shown([], null)
                    : new Shown(
                        [.. answer.Value.GetProperty("values").EnumerateArray().Select(text => text.GetString()!)],
                        answer.Value.GetProperty("stamp").GetInt32()
                    );
            },
            0,
            cancellationToken
        );

    private bool Holds(MultiResult<Shown> shown) =>
        shown.Values.All(each => each.Texts.Length > 0)
        && shown.Values.All(each => each.Texts.SequenceEqual(shown.Values.First().Texts)) != settings.IsNegated;

    private ExpectationException Failure(MultiResult<Shown> shown, bool isQuiet)
    {
        var message = new FailureMessage(members.Values[0], settings, "converge");
        foreach (var camp in shown.GroupBy(member => Describe(member.Value.Texts), member => member.Key))
        {
            message.Add(
                string.Join(", ", camp),
                members.Values.Aggregate(camp.Key, (text, member) => member.Mask(text))
            );
        }

        return message.AddBlock(isQuiet ? null : "It was still changing.").ToException(_deadline.Value);
    }

    private string Describe(string[] texts) =>
        texts.Length == 0 ? "nothing"
        : members.Values[0].Target is ListTarget ? $"[{string.Join(", ", texts.Select(Json.Quote))}]"
        : Json.Quote(texts[0]);

    private sealed record Shown(string[] Texts, int? Stamp);
}
