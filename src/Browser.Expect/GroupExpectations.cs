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
    public Task<string> ToConvergeAsync(CancellationToken cancellationToken = default) =>
        ToConvergeAsync(options: null, cancellationToken);

    /// <summary>
    /// All members show the same, as the options count it, and none has changed for the quiet time. That starts once
    /// what was held or delayed has arrived.
    /// </summary>
    /// <returns>What the first member shows, as it was compared, or nothing after a soft failure.</returns>
    [OverloadResolutionPriority(1)]
    public async Task<string> ToConvergeAsync(
        ConvergenceOptions? options,
        CancellationToken cancellationToken = default
    ) =>
        await ElementView.ConvergeAsync(Members, options, cancellationToken).ConfigureAwait(false) is [var text]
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
        ToConvergeAsync(options: null, cancellationToken);

    /// <summary>
    /// All members have the same rows in the same order, as the options count them, and none has changed for the quiet
    /// time. That starts once what was held or delayed has arrived.
    /// </summary>
    /// <returns>The first member's rows, as they were compared, or none after a soft failure.</returns>
    [OverloadResolutionPriority(1)]
    public Task<IReadOnlyList<string>> ToConvergeAsync(
        ConvergenceOptions? options,
        CancellationToken cancellationToken = default
    ) => ElementView.ConvergeAsync(Members, options, cancellationToken);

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
