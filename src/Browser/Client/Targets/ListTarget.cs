using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Fluent.Browser.Client;

/// <summary>
/// The members of <see cref="IElementListChain"/> that are not commands, and the query that its commands run.
/// </summary>
internal sealed class ListTarget(SessionClient client, Query query) : CommandTarget(client), IAsyncEnumerable<IElement>
{
    public Query Query => query;

    public IElementListChain Chain => field ??= CommandProxy.For<IElementListChain>(this);

    public override object Proxy => Chain;

    protected override CommandOwner Owner => CommandOwner.List;

    public IElementChain this[Index index] => new ElementTarget(Client, query.Then(Link.At(index))).Chain;

    public static ListTarget Of(IElementListChain list) => CommandProxy.TargetOf<ListTarget>(list, nameof(list));

    public IElementListChain WithText(string text) =>
        Then(new Link.WithText(text ?? throw new ArgumentNullException(nameof(text))));

    public IElementListChain WithText(Regex pattern) => Then(new Link.WithPattern(new(pattern), Wanted: true));

    public IElementListChain WithoutText(string text) =>
        Then(new Link.WithText(text ?? throw new ArgumentNullException(nameof(text)), Wanted: false));

    public IElementListChain WithoutText(Regex pattern) => Then(new Link.WithPattern(new(pattern), Wanted: false));

    public IElementListChain Having(Selector inner) => Then(new Link.Having(LinkOf(inner), Wanted: true));

    public IElementListChain NotHaving(Selector inner) => Then(new Link.Having(LinkOf(inner), Wanted: false));

    public IElementListChain Displayed() => Then(new Link.Displayed());

    public TaskAwaiter<IReadOnlyList<IElement>> GetAwaiter() => SnapshotAsync(default).GetAwaiter();

    public async IAsyncEnumerator<IElement> GetAsyncEnumerator(CancellationToken cancellationToken = default)
    {
        foreach (var element in await SnapshotAsync(cancellationToken).ConfigureAwait(false))
        {
            yield return element;
        }
    }

    public override string ToString() => query.ToString();

    private static SelectorLink LinkOf(Selector inner) =>
        (inner ?? throw new ArgumentNullException(nameof(inner))).Link;

    private IElementListChain Then(Link filter) => new ListTarget(Client, query.Then(filter)).Chain;

    private Task<IReadOnlyList<IElement>> SnapshotAsync(CancellationToken cancellationToken) =>
        CallAsync<IReadOnlyList<IElement>>(nameof(ListCommands.FindAllAsync), cancellationToken);
}
