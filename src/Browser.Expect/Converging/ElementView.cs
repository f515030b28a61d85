namespace Fluent.Browser.Expect;

/// <summary>An element or a list, as an array of texts. The page itself watches it, so no change is missed.</summary>
internal sealed class ElementView(Subject subject, ConvergenceOptions options) : IView
{
    private const string Unchanged = "has not changed";

    private readonly Session _session = subject.Target!.Session;

    public Subject Subject => subject;

    private bool IsList => subject.Target is ListTarget;

    private Reading Reading =>
        field ??= options is { CompareHtml: false, Ignore: null }
            ? new(Reader.Content)
            : Reading.Of(new Comparison(options.CompareHtml, LinkOf(options.Ignore), LinkOf(options.Unwrap)));

    /// <returns>The first member's texts, or none after a soft failure.</returns>
    public static async Task<IReadOnlyList<string>> ConvergeAsync<T>(
        Group<T> members,
        ConvergenceOptions? options,
        CancellationToken cancellationToken
    )
        where T : Expectation<T>
    {
        options ??= new();
        if (options is { Unwrap: not null, CompareHtml: false })
        {
            throw new ArgumentException(
                "Unwrap leaves tags out, and only CompareHtml compares those.",
                nameof(options)
            );
        }

        // Looked for alone, a selector that is invalid is named as such.
        foreach (var selector in new[] { options.Ignore, options.Unwrap }.OfType<Selector>())
        {
            var queries = members.Values[0].Subject.Target!.Session.Queries;
            await queries
                .RunAsync(Query.Root.FindAll(selector), new Operation.Count(), cancellationToken)
                .ConfigureAwait(false);
        }

        var views = members.Select<IView>((_, member) => new ElementView(member.Subject, options));
        var convergence = new Convergence(views, members.Values[0].Settings, options.QuietTime);
        return (await convergence.RunAsync(cancellationToken).ConfigureAwait(false))?.Value as string[] ?? [];
    }

    public async Task<Shown> NextAsync(Shown? last, TimeSpan wait, CancellationToken cancellationToken)
    {
        var watch = new Operation.Watch(Reading, IsList, last?.Stamp);
        var answer = await _session
            .Lifetime.RunAsync(
                (_, token) => _session.Queries.WaitAsync(subject.Query!, watch, new Deadline(wait), token),
                0,
                cancellationToken
            )
            .ConfigureAwait(false);
        if (answer.Obstacle is { } obstacle)
        {
            var isAsBefore = last is not null && (last.Stamp is null || obstacle.Reason == Unchanged);
            return isAsBefore ? last! : Shown.Nothing;
        }

        string[] texts = [.. answer.Value.GetProperty("values").EnumerateArray().Select(text => text.GetString()!)];
        return new Shown(texts, Describe(texts)) { Stamp = answer.Value.GetProperty("stamp").GetInt32() };
    }

    private string? Describe(string[] texts) =>
        texts.Length == 0 ? null
        : IsList ? $"[{string.Join(", ", texts.Select(Json.Quote))}]"
        : Json.Quote(texts[0]);

    private SelectorLink? LinkOf(Selector? selector) =>
        selector is null ? null : _session.Context.Engine.Strategies.FillIn(selector.Link with { All = true });
}
