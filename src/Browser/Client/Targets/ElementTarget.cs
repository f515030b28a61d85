using System.Runtime.CompilerServices;

namespace Fluent.Browser.Client;

/// <summary>
/// The members of <see cref="IElementChain"/> that are not commands, and the query that its commands run.
/// </summary>
internal sealed class ElementTarget(SessionClient client, Query query) : CommandTarget(client), IQueryScope
{
    public Query Query => query;

    public IElementChain Chain => field ??= CommandProxy.For<IElementChain>(this);

    public override object Proxy => Chain;

    public IBrowser Browser => Client.Browser;

    /// <summary>How long its commands wait.</summary>
    public TimeSpan Timeout => Session.Context.Engine.TimeoutOf(query);

    protected override CommandOwner Owner => CommandOwner.Element;

    public static ElementTarget Of(IElement element, [CallerArgumentExpression(nameof(element))] string name = "") =>
        CommandProxy.TargetOf<ElementTarget>(element, name);

    public IElementChain Find(Selector selector) => With(query.Find(selector));

    public IElementListChain FindAll(Selector selector) => new ListTarget(Client, query.FindAll(selector)).Chain;

    public IElementChain WithTimeout(TimeSpan timeout) => With(query with { Timeout = Deadline.Checked(timeout) });

    public IElementChain Parent() => With(query.Then(Link.Parent));

    public IElementChain NextSibling() => With(query.Then(Link.NextSibling));

    public IElementChain PreviousSibling() => With(query.Then(Link.PreviousSibling));

    public IElementChain Frame() => With(query.Then(Link.Frame));

    public TaskAwaiter<IElement> GetAwaiter() => CallAsync<IElement>(nameof(ElementCommands.FindAsync)).GetAwaiter();

    public override string ToString() => query.ToString();

    /// <summary>Refuses an argument that belongs to another session.</summary>
    internal ElementTarget OwnedBy(Session owner, string parameterName) =>
        Session == owner ? this : throw new ArgumentException($"{this} belongs to another session.", parameterName);

    /// <summary>Waits until the element exists, and reads from it.</summary>
    internal async Task<JsonElement> ReadAsync(Reading reading, CancellationToken cancellationToken) =>
        (
            await Session.Queries.RunAsync(query, new Operation.Read(reading), cancellationToken).ConfigureAwait(false)
        ).Value;

    /// <inheritdoc cref="ReadAsync"/>
    internal async Task<string> ReadTextAsync(Reading reading, CancellationToken cancellationToken) =>
        (await ReadAsync(reading, cancellationToken).ConfigureAwait(false)).GetString()!;

    /// <summary>Tells whether the element is in a state now. A missing one is in none.</summary>
    internal async Task<bool> IsAsync(Reading state, CancellationToken cancellationToken) =>
        (
            await Session.Queries.RunAsync(query, new Operation.Test(state), cancellationToken).ConfigureAwait(false)
        ).Value.GetBoolean();

    internal Task WaitForAsync(Reading state, WaitOptions? options, CancellationToken cancellationToken) =>
        Session.Queries.RunAsync(
            query with
            {
                Timeout = options?.Timeout ?? query.Timeout,
            },
            new Operation.Until(state, Wanted: options?.Reverse != true) { Message = options?.Message },
            cancellationToken
        );

    internal Task ActAsync(ElementAction action, CancellationToken cancellationToken) =>
        Session.Actions.RunAsync(query, action, cancellationToken);

    /// <summary>
    /// Does an action that puts text into the element, and remembers the field if that holds a secret.
    /// </summary>
    internal Task EnterAsync(string text, ElementAction action, CancellationToken cancellationToken) =>
        Session.Secrets.Mask(text) == text
            ? ActAsync(action, cancellationToken)
            : SecretFields
                .Of(Session)
                .EnterAsync(query, query.Origin ?? Session.Place, () =>
                    ActAsync(action with { IsSecret = true }, cancellationToken)
                );

    private IElementChain With(Query next) => new ElementTarget(Client, next).Chain;
}
