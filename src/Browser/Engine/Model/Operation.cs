namespace Fluent.Browser.Engine;

/// <summary>
/// What to do with the elements that a query finds. Engine/Page/Script/operations.js does each in a page.
/// </summary>
internal abstract record Operation
{
    /// <summary>What the error starts with, in the user's words.</summary>
    public string? Message { get; init; }

    /// <summary>Whether an obstacle means that a person could not do it, and not only that a wait ran out.</summary>
    public bool IsAction => this is Prepare or Toggled or Corners;

    /// <summary>Whether it is a command's wait, during which overlays are dismissed.</summary>
    public bool Waits => this is Read or Until or Watch or Prepare or Corners or ScrollIntoView;

    /// <summary>Reads the first match, which must exist.</summary>
    public sealed record Read(Reading Reading) : Operation;

    public sealed record ReadAll(Reading Reading) : Operation;

    /// <summary>Reads the first match, and gives false if there is none.</summary>
    public sealed record Test(Reading Reading) : Operation;

    /// <summary>Is blocked until the first match is, or is not, in a state.</summary>
    public sealed record Until(Reading State, bool Wanted) : Operation;

    /// <summary>Reads the first match, or all, once the values differ from those that gave the stamp.</summary>
    public sealed record Watch(Reading Reading, bool All, int? Stamp) : Operation;

    public sealed record Count : Operation;

    /// <summary>Gives each match's node, and a mark by which to find its row again.</summary>
    public sealed record PinAll : Operation;

    public sealed record ReadPage(PageFact Fact) : Operation;

    /// <summary>Checks that a person could do an action, and gets the element ready for it.</summary>
    /// <param name="Guard">The id of the guard to arm.</param>
    /// <param name="Careful">Whether an earlier try missed, so that the element may be moving.</param>
    public sealed record Prepare(
        ElementAction Action,
        PreparationStage Stage,
        string? Guard = null,
        bool Careful = false
    ) : Operation;

    /// <summary>Carries a point in an iframe out to the document around it, and guards the iframe.</summary>
    public sealed record ReachThrough(ViewportPoint Point, string? Guard) : Operation;

    /// <summary>Takes a guard off, gives the page its turn, and tells whether the input landed.</summary>
    public sealed record Confirm(string Guard, bool Sent) : Operation;

    /// <summary>Lets the page do what it put off in answer to input.</summary>
    public sealed record Turn(int Rounds) : Operation;

    /// <summary>Puts text where the focus is.</summary>
    public sealed record InsertText(string Text) : Operation;

    /// <summary>Starts a new paragraph in the editor that has the focus.</summary>
    public sealed record BreakParagraph : Operation;

    /// <summary>Is blocked until a control that was clicked is checked or unchecked.</summary>
    /// <param name="Node">The id of the control that was clicked.</param>
    public sealed record Toggled(bool Wanted, string? Node) : Operation;

    /// <param name="Least">Whether to scroll as little as will do, and not to the middle.</param>
    public sealed record ScrollIntoView(bool Least = false) : Operation;

    /// <summary>
    /// Scrolls a list down by most of its height, or back to its top from its end, and lets it draw its rows.
    /// </summary>
    public sealed record ScrollOn : Operation;

    public sealed record ScrollBy(int Left, int Top) : Operation;

    /// <summary>Tells whether the browser knows a locale and a time zone.</summary>
    public sealed record KnowsRegion(string? Locale = null, string? TimeZone = null) : Operation;

    /// <summary>Writes to the local storage, or to the session storage.</summary>
    public sealed record Store(IReadOnlyList<KeyValuePair<string, string>> Items, bool InSession = false) : Operation;

    /// <summary>Holds animations still, until <see cref="Unstill"/> with the same id.</summary>
    public sealed record Still(string Id) : Operation;

    /// <summary>Paints over the first match, until <see cref="Unstill"/> with the same id.</summary>
    public sealed record Mask(string Id) : Operation;

    /// <summary>Paints over the fields that were given a secret, and tells whether any shows.</summary>
    public sealed record MaskSecrets(string Id) : Operation;

    public sealed record Unstill(string Id) : Operation;

    /// <summary>Copies the document for a trace, and tells which elements the chain finds in it.</summary>
    /// <param name="Known">The versions of copies that need not be sent again.</param>
    public sealed record CopyDom(IReadOnlyList<string> Known) : Operation;

    /// <summary>Gives style sheets and images of the latest copy.</summary>
    public sealed record CopyAssets(IReadOnlyList<string> Ids) : Operation;

    /// <summary>Gives the node and the best chain of what a person means by pointing at a place.</summary>
    public sealed record Pick(ViewportPoint Point, string TestIdAttribute) : Operation;

    /// <summary>Keeps the next paste from the page, for <see cref="TakePaste"/>.</summary>
    public sealed record CatchPaste : Operation;

    public sealed record TakePaste : Operation;

    /// <summary>Keeps the next copy from the page, and has it put this on the clipboard.</summary>
    public sealed record OfferCopy(string Text, string? Html) : Operation;

    /// <summary>Takes that offer back, and tells whether it was copied.</summary>
    public sealed record FinishCopy : Operation;

    /// <summary>Gives the corners of what a picture of the first match must show.</summary>
    /// <param name="AtRest">Whether it is blocked while the element moves.</param>
    public sealed record Corners(bool AtRest) : Operation;

    /// <summary>Carries corners in an iframe out to the document around it.</summary>
    public sealed record CornersThrough(IReadOnlyList<ViewportPoint> Points) : Operation;
}

internal enum PreparationStage
{
    /// <summary>Only checks.</summary>
    Dry,

    /// <summary>Also scrolls.</summary>
    Reach,

    /// <summary>Also focuses, arms the guard, or does the whole job.</summary>
    Go,
}
