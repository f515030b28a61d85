namespace Fluent.Browser.Expect;

/// <summary>Every element matcher, for all members of a group at once. A failure shows what each member saw.</summary>
[GroupOf(typeof(ElementExpectation))]
public sealed partial class MultiElementExpectation
{
    internal MultiElementExpectation(Group<ElementExpectation> members) => Members = members;

    private Group<ElementExpectation> Members { get; }

    private Task RunAsync(Func<string, ElementExpectation, Task> matcher) => GroupMatching.RunAsync(Members, matcher);
}

/// <summary>Every list matcher, for all members of a group at once. A failure shows what each member saw.</summary>
[GroupOf(typeof(ListExpectation))]
public sealed partial class MultiListExpectation
{
    internal MultiListExpectation(Group<ListExpectation> members) => Members = members;

    private Group<ListExpectation> Members { get; }

    private Task RunAsync(Func<string, ListExpectation, Task> matcher) => GroupMatching.RunAsync(Members, matcher);
}
