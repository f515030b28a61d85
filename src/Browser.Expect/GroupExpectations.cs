using System.Runtime.CompilerServices;

namespace Fluent.Browser.Expect;

/// <summary>Every element matcher, for all members of a group at once. A failure shows what each member saw.</summary>
[GroupOf(typeof(ElementExpectation))]
public sealed partial class MultiElementExpectation
{
    internal MultiElementExpectation(Group<ElementExpectation> members) => Members = members;

    private Group<ElementExpectation> Members { get; }

    /// <summary>
    /// All members show the same text, or the same value in a field, and none has changed for 300 ms. With <c>Not</c>,
    /// they differ, and none has changed.
    /// </summary>
    /// <returns>What the first member shows, or nothing after a soft failure.</returns>
    public async Task<string> ToConvergeAsync(CancellationToken cancellationToken = default) =>
        (
            await Convergence
                .RunAsync(Members.Select((_, member) => member.Subject), Members.Values[0].Settings, cancellationToken)
                .ConfigureAwait(false)
        )
            is [var text]
            ? text
            : "";

    private Task RunAsync(Func<string, ElementExpectation, Task> matcher, [CallerMemberName] string method = "") =>
        GroupMatching.RunAsync(Members, method, matcher);
}

/// <summary>Every list matcher, for all members of a group at once. A failure shows what each member saw.</summary>
[GroupOf(typeof(ListExpectation))]
public sealed partial class MultiListExpectation
{
    internal MultiListExpectation(Group<ListExpectation> members) => Members = members;

    private Group<ListExpectation> Members { get; }

    /// <summary>
    /// All members have the same texts in the same order, at least one, and none has changed for 300 ms.
    /// </summary>
    /// <returns>The first member's texts, or none after a soft failure.</returns>
    public Task<IReadOnlyList<string>> ToConvergeAsync(CancellationToken cancellationToken = default) =>
        Convergence.RunAsync(
            Members.Select((_, member) => member.Subject),
            Members.Values[0].Settings,
            cancellationToken
        );

    private Task RunAsync(Func<string, ListExpectation, Task> matcher, [CallerMemberName] string method = "") =>
        GroupMatching.RunAsync(Members, method, matcher);
}

/// <summary>Every browser matcher, for all members of a group at once. A failure shows what each member saw.</summary>
[GroupOf(typeof(BrowserExpectation))]
public sealed partial class MultiBrowserExpectation
{
    internal MultiBrowserExpectation(Group<BrowserExpectation> members) => Members = members;

    private Group<BrowserExpectation> Members { get; }

    private Task RunAsync(Func<string, BrowserExpectation, Task> matcher, [CallerMemberName] string method = "") =>
        GroupMatching.RunAsync(Members, method, matcher);
}
