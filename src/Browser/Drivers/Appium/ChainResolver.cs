using System.Collections.Immutable;
using Fluent.Browser.Drivers.WebDriver;

namespace Fluent.Browser.Drivers.Appium;

/// <summary>Where following a chain ended.</summary>
/// <param name="Matches">Empty when a link found nothing.</param>
/// <param name="Link">The position of the last link that was tried.</param>
/// <param name="Given">How many elements that link had to work on.</param>
internal sealed record Resolution(IReadOnlyList<AppElement> Matches, int Link, int Given);

/// <summary>
/// Follows a chain over the server's elements, a link at a time, as Engine/Page/Script/resolve.js does in a page.
/// </summary>
internal sealed class ChainResolver(AppScreen screen, ImmutableArray<Link> links)
{
    private const int MostListed = 10;

    public async Task<Resolution> ResolveAsync(CancellationToken cancellationToken)
    {
        // The last element that is still there makes the links before it needless.
        var matches = (IReadOnlyList<AppElement>)[];
        var start = links.Length;
        for (; start > 0; start--)
        {
            if (
                links[start - 1] is Link.Known { Node: var id }
                && new AppElement(screen, id) is var known
                && await known.ExistsAsync(cancellationToken).ConfigureAwait(false)
            )
            {
                matches = [known];
                break;
            }
        }

        for (var position = start; position < links.Length; position++)
        {
            var given = matches;
            matches = await FollowAsync(links[position], given, cancellationToken).ConfigureAwait(false);
            if (matches.Count == 0)
            {
                return new Resolution(matches, position, given.Count);
            }

            if (matches.Count > 1 && links[position] is SelectorLink { All: false })
            {
                var unnamed = Enumerable.Repeat("", Math.Min(matches.Count, MostListed));
                throw new Ambiguity(links[..(position + 1)], matches.Count, [.. unnamed]).ToException();
            }
        }

        return new Resolution(matches, links.Length - 1, 0);
    }

    private static async Task<IReadOnlyList<AppElement>> WithTextAsync(
        IReadOnlyList<AppElement> given,
        Link.WithText filter,
        CancellationToken cancellationToken
    ) =>
        await given
            .ToAsyncEnumerable()
            .Where(
                async (element, token) =>
                    await element.ShowsAsync(filter.Text, token).ConfigureAwait(false) == filter.Wanted
            )
            .ToListAsync(cancellationToken)
            .ConfigureAwait(false);

    private async Task<IReadOnlyList<AppElement>> FollowAsync(
        Link link,
        IReadOnlyList<AppElement> given,
        CancellationToken cancellationToken
    )
    {
        return link switch
        {
            SelectorLink { Written: { } written } selector => await SelectAsync(
                    selector,
                    written,
                    given is [var scope, ..] ? scope : null,
                    cancellationToken
                )
                .ConfigureAwait(false),
            SelectorLink selector => throw WebOnly.Error(
                $"be searched with {selector.DescribeSelector()}",
                $"Use {Locator.Forms}."
            ),
            Link.Item item => given.ElementAtOrDefault(item.Index) is { } element ? [element] : [],
            Link.WithText filter => await WithTextAsync(given, filter, cancellationToken).ConfigureAwait(false),
            Link.Displayed => await given
                .ToAsyncEnumerable()
                .Where(async (element, token) => await element.IsDisplayedAsync(token).ConfigureAwait(false))
                .ToListAsync(cancellationToken)
                .ConfigureAwait(false),
            Link.Having filter => await given
                .ToAsyncEnumerable()
                .Where(
                    async (element, token) =>
                        (await FollowAsync(filter.Inner, [element], token).ConfigureAwait(false)).Count > 0
                        == filter.Wanted
                )
                .ToListAsync(cancellationToken)
                .ConfigureAwait(false),
            Link.WithPattern => throw WebOnly.Error("be filtered by a pattern"),
            Link.Relative { Relation: Relation.Parent } => await RelativeAsync("./..").ConfigureAwait(false),
            Link.Relative { Relation: Relation.NextSibling } => await RelativeAsync("./following-sibling::*[1]")
                .ConfigureAwait(false),
            Link.Relative => await RelativeAsync("./preceding-sibling::*[1]").ConfigureAwait(false),

            // These three are reached only when their own element is gone.
            Link.Pinned => [given[0]],
            Link.PinnedRow pinned => await RowMark
                .Read(pinned.Mark)
                .FindAsync(given, cancellationToken)
                .ConfigureAwait(false)
                is { } row
                ? [row]
                : [],
            Link.Unchained => [],
            _ => throw WebOnly.Error("have frames"),
        };

        async Task<IReadOnlyList<AppElement>> RelativeAsync(string xpath) =>
            (
                await screen.FindRelativesAsync(given[0], xpath, all: false, cancellationToken).ConfigureAwait(false)
            ).Found;
    }

    private async Task<IReadOnlyList<AppElement>> SelectAsync(
        SelectorLink link,
        string selector,
        AppElement? scope,
        CancellationToken cancellationToken
    )
    {
        Lookup lookup;
        try
        {
            lookup = await screen
                .FindAsync(
                    Locator.Parse(selector) ?? throw Invalid($"a native app takes {Locator.Forms}"),
                    scope,
                    link.All || screen.Host.Options.Strict,
                    cancellationToken
                )
                .ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.Error == "invalid selector")
        {
            throw Invalid(error.Message.Split('\n')[0].TrimEnd('.'), error);
        }
        catch (ProtocolException error) when (error.IsUnsupported())
        {
            throw new UnsupportedCommandException(
                screen.Host.Secrets.Mask(
                    $"This session's Appium driver cannot search with {link.DescribeSelector()}. {error.Message}"
                ),
                error
            );
        }

        await screen.Host.Events.EmitInsideAsync(lookup).WaitAsync(cancellationToken).ConfigureAwait(false);
        return lookup.Found;

        SelectorSyntaxException Invalid(string problem, Exception? cause = null) =>
            new(
                screen.Host.Secrets.Mask(
                    $"The selector {link.DescribeSelector()} is invalid: {problem}.\n  Chain: {Query.Describe(links)}"
                ),
                cause
            );
    }
}
