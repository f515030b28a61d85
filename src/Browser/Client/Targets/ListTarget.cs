using System.Runtime.CompilerServices;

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

    public IElementListChain WithText(string text)
    {
        ArgumentNullException.ThrowIfNull(text);
        return new ListTarget(Client, query.Then(new Link.WithText(text))).Chain;
    }

    public TaskAwaiter<IReadOnlyList<IElement>> GetAwaiter() => SnapshotAsync(default).GetAwaiter();

    public async IAsyncEnumerator<IElement> GetAsyncEnumerator(CancellationToken cancellationToken = default)
    {
        foreach (var element in await SnapshotAsync(cancellationToken).ConfigureAwait(false))
        {
            yield return element;
        }
    }

    public override string ToString() => query.ToString();

    private Task<IReadOnlyList<IElement>> SnapshotAsync(CancellationToken cancellationToken) =>
        CallAsync<IReadOnlyList<IElement>>(nameof(ListCommands.FindAllAsync), cancellationToken);
}
