using System.Runtime.CompilerServices;
using System.Text.RegularExpressions;

namespace Fluent.Browser;

/// <summary>A page, or a part of it, in which elements can be looked for.</summary>
/// <remarks>Don't implement this interface: later versions add members to it.</remarks>
public interface IQueryScope
{
    /// <summary>
    /// Describes the first match inside this scope. Nothing is sent to the browser until a command runs.
    /// </summary>
    /// <example><code>var name = await browser.Find("#cart").Find(".item").GetTextAsync();</code></example>
    IElementChain Find(Selector selector);

    /// <summary>Describes all matches inside this scope. Nothing is sent to the browser until a command runs.</summary>
    /// <example><code>var last = await browser.FindAll("li")[^1].GetTextAsync();</code></example>
    IElementListChain FindAll(Selector selector);
}

/// <summary>
/// An element. <c>Get…</c> waits until it exists, an action until a person could do it, and <c>Is…</c> answers at once.
/// </summary>
/// <remarks>
/// An awaited element keeps to its node while that is in the document, and then follows its chain again. One from an
/// awaited list is found again by its text where no other row has that text, else by position where nothing else in the
/// list changed; it never becomes another row. Don't implement this interface: later versions add members to it.
/// </remarks>
public partial interface IElement : IQueryScope, ICommandTarget
{
    /// <summary>The session that it belongs to.</summary>
    IBrowser Browser { get; }

    /// <summary>The same element with another time-out, which also holds for what is found inside it.</summary>
    IElementChain WithTimeout(TimeSpan timeout);

    /// <summary>Its parent, or the host of its shadow root.</summary>
    IElementChain Parent();

    /// <summary>The sibling element after it.</summary>
    IElementChain NextSibling();

    /// <summary>The sibling element before it.</summary>
    IElementChain PreviousSibling();

    /// <summary>The document inside this iframe, of any origin.</summary>
    /// <example><code>await browser.Find("#payment").Frame().Find("#pay").ClickAsync();</code></example>
    IElementChain Frame();
}

/// <summary>A description of an element, which every command looks up afresh in one round trip.</summary>
/// <remarks>Don't implement this interface: later versions add members to it.</remarks>
public interface IElementChain : IElement
{
    /// <summary>
    /// Waits until the element exists, and gives one that keeps to the node found. Hooks see it as the command
    /// <c>Find</c>.
    /// </summary>
    TaskAwaiter<IElement> GetAwaiter();
}

/// <summary>A description of a list of elements. Awaiting, enumerating and counting see what is there now.</summary>
/// <remarks>Don't implement this interface: later versions add members to it.</remarks>
public partial interface IElementListChain : IAsyncEnumerable<IElement>
{
    /// <summary>
    /// One of the list, counted from the start or, with <c>^</c>, from the end. Commands wait until the list is long
    /// enough.
    /// </summary>
    IElementChain this[Index index] { get; }

    /// <summary>
    /// Keeps the elements whose rendered text contains <paramref name="text"/>. Runs of white space count as one space.
    /// </summary>
    [OverloadResolutionPriority(1)]
    IElementListChain WithText(string text);

    /// <summary>Keeps the elements in whose rendered text a pattern is found.</summary>
    /// <exception cref="ArgumentException">The page could not evaluate it with .NET's meaning.</exception>
    IElementListChain WithText(Regex pattern);

    /// <summary>Keeps the elements whose rendered text does not contain <paramref name="text"/>.</summary>
    IElementListChain WithoutText(string text);

    /// <summary>Keeps the elements in whose rendered text a pattern is not found.</summary>
    /// <inheritdoc cref="WithText(Regex)" path="/exception"/>
    IElementListChain WithoutText(Regex pattern);

    /// <summary>Keeps the elements inside which a selector finds something.</summary>
    /// <example><code>await browser.FindAll("tr").Having(".overdue")[0].Find("button").ClickAsync();</code></example>
    IElementListChain Having(Selector inner);

    /// <summary>Keeps the elements inside which a selector finds nothing.</summary>
    IElementListChain NotHaving(Selector inner);

    /// <summary>Keeps the elements that are displayed.</summary>
    IElementListChain Displayed();

    /// <summary>Gives the elements that are there now. Hooks see it as the command <c>FindAll</c>.</summary>
    TaskAwaiter<IReadOnlyList<IElement>> GetAwaiter();
}
