namespace Fluent.Browser.Axe;

/// <summary>What an accessibility audit checks.</summary>
public sealed record AuditOptions
{
    /// <summary>
    /// Only the rules with one of these tags, such as <c>wcag2aa</c>. With none, axe's default rules run.
    /// </summary>
    public IReadOnlyList<string> Tags
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Tags));
    } = [];

    /// <summary>Rules not to run, such as <c>color-contrast</c>.</summary>
    public IReadOnlyList<string> DisabledRules
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(DisabledRules));
    } = [];

    /// <summary>CSS selectors for the parts to leave out, in the document where the audit starts.</summary>
    public IReadOnlyList<string> Exclude
    {
        get;
        init => field = value ?? throw new ArgumentNullException(nameof(Exclude));
    } = [];
}
