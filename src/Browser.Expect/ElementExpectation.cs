using System.Runtime.CompilerServices;
using Fluent.Browser.Expect.Aria;
using Fluent.Browser.Expect.Visual;

namespace Fluent.Browser.Expect;

/// <summary>The matchers for an element. Each waits until it holds.</summary>
public sealed class ElementExpectation : Expectation<ElementExpectation>
{
    private readonly ElementTarget _element;

    internal ElementExpectation(ElementTarget element)
        : base(new Subject($"{element}", element, element.Query)) => _element = element;

    private ElementTarget Impatient => new(_element.Client, _element.Query with { Timeout = TimeSpan.Zero });

    /// <summary>It is in the document.</summary>
    public Task ToExistAsync(CancellationToken cancellationToken = default) =>
        RunAsync(
            new("exist", Watch(Reading.Existing, _ => new(true, "it exists"), Sample.Missing with { Holds = false })),
            cancellationToken
        );

    /// <summary>It is displayed. With <c>Not</c>, it may also be missing.</summary>
    public Task ToBeDisplayedAsync(CancellationToken cancellationToken = default) =>
        RunAsync(
            new(
                "be displayed",
                Watch(
                    Reading.WhyNot(Reader.Displayed),
                    why => State(why, "displayed"),
                    Sample.Missing with
                    {
                        Holds = false,
                    }
                )
            ),
            cancellationToken
        );

    /// <summary>Some of it is displayed inside the viewport.</summary>
    public Task ToBeInViewportAsync(CancellationToken cancellationToken = default) =>
        BeAsync("in the viewport", Reader.InViewport, cancellationToken);

    /// <summary>A click would reach it.</summary>
    public Task ToBeClickableAsync(CancellationToken cancellationToken = default) =>
        BeAsync("clickable", Reader.Clickable, cancellationToken);

    /// <summary>Neither it nor an ancestor is disabled.</summary>
    public Task ToBeEnabledAsync(CancellationToken cancellationToken = default) =>
        BeAsync("enabled", Reader.Enabled, cancellationToken);

    /// <summary>It or an ancestor is disabled.</summary>
    public Task ToBeDisabledAsync(CancellationToken cancellationToken = default) =>
        RunAsync(
            new(
                "be disabled",
                Watch(Reading.Enabled, enabled =>
                    new(!enabled.GetBoolean(), enabled.GetBoolean() ? "enabled" : "disabled")
                )
            ),
            cancellationToken
        );

    /// <summary>It is a field, a <c>select</c> or an editor, and neither disabled nor read-only.</summary>
    public Task ToBeEditableAsync(CancellationToken cancellationToken = default) =>
        BeAsync("editable", Reader.Editable, cancellationToken);

    /// <summary>It is a field with no value, or another element with no rendered text.</summary>
    public Task ToBeEmptyAsync(CancellationToken cancellationToken = default) =>
        RunAsync(
            new("be empty", Watch(new(Reader.Content), content => Samplers.Text("", content.GetString()))),
            cancellationToken
        );

    /// <summary>It has the focus.</summary>
    public Task ToBeFocusedAsync(CancellationToken cancellationToken = default) =>
        BeAsync("focused", Reader.Focused, cancellationToken);

    /// <summary>
    /// It is a selected option or tab. What cannot be selected passes neither this nor its <c>Not</c>.
    /// </summary>
    public Task ToBeSelectedAsync(CancellationToken cancellationToken = default) =>
        RunAsync(Selection("selected"), cancellationToken);

    /// <summary>
    /// It is a checked checkbox, radio button or switch. What cannot be checked passes neither this nor its <c>Not</c>.
    /// </summary>
    public Task ToBeCheckedAsync(CancellationToken cancellationToken = default) =>
        RunAsync(Selection("checked"), cancellationToken);

    /// <summary>Its rendered text matches.</summary>
    public Task ToHaveTextAsync(TextMatch text, CancellationToken cancellationToken = default) =>
        HaveAsync("text", Reading.Text, text, cancellationToken);

    /// <summary>Its value matches.</summary>
    public Task ToHaveValueAsync(TextMatch value, CancellationToken cancellationToken = default) =>
        HaveAsync("value", Reading.Value, value, cancellationToken);

    /// <summary>It is a <c>select</c> whose selected options have these values, in their order.</summary>
    public Task ToHaveValuesAsync(IReadOnlyList<TextMatch> values, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(values);
        return RunAsync(
            new($"have the values [{string.Join(", ", values)}]", Watch(new(Reader.Values), Judge), values),
            cancellationToken
        );

        Sample Judge(JsonElement selected)
        {
            if (selected.Deserialize<string[]>() is not { } actual)
            {
                return new(null, "an element that is no <select>");
            }

            var holds =
                actual.Length == values.Count && values.Zip(actual).All(pair => pair.First.IsMatch(pair.Second));
            return new(holds, ListExpectation.Show(actual));
        }
    }

    /// <summary>Its accessible description matches.</summary>
    public Task ToHaveComputedDescriptionAsync(TextMatch description, CancellationToken cancellationToken = default) =>
        HaveAsync("accessible description", new(Reader.Description), description, cancellationToken);

    /// <summary>It has an attribute, with a value that matches if one is given.</summary>
    public Task ToHaveAttributeAsync(
        string name,
        TextMatch? value = null,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        var samples = Watch(new(Reader.Attribute, name), actual =>
            Samplers.Text(value ?? TextMatch.Anything, actual.GetString(), "no such attribute")
        );
        return RunAsync(
            new($"have the attribute {name}{(value is null ? "" : $" {value}")}", samples, name, value),
            cancellationToken
        );
    }

    /// <summary>
    /// A JavaScript property of it, as the page sees it, equals a value as JSON, or fits a <see cref="TextMatch"/> or a
    /// <see cref="NumberMatch"/>.
    /// </summary>
    public Task ToHavePropertyAsync(string name, object? value, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        var samples = Samplers.Poll(async token =>
            await Impatient.IsAsync(Reading.Existing, token).ConfigureAwait(false)
                ? AnyValue.Judge(
                    value,
                    await Impatient.Chain.GetPropertyAsync<object?>(name, token).ConfigureAwait(false)
                )
                : Sample.Missing
        );
        return RunAsync(
            new($"have the property {name} {AnyValue.Show(value)}", samples, name, value),
            cancellationToken
        );
    }

    /// <summary>It has this class, or each of these if the names are separated by spaces, among any others.</summary>
    public Task ToHaveClassAsync(string name, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(name);
        var samples = Watch(new(Reader.Attribute, "class"), actual =>
            new(!Words(name).Except(Words(actual.GetString())).Any(), Samplers.Quote(actual.GetString() ?? ""))
        );
        return RunAsync(new($"have the class {Json.Quote(name)}", samples, name), cancellationToken);

        static string[] Words(string? text) => TextMatch.Normalize(text ?? "").Split(' ');
    }

    /// <summary>Its id matches.</summary>
    public Task ToHaveIdAsync(TextMatch id, CancellationToken cancellationToken = default) =>
        HaveAsync("id", new(Reader.Attribute, "id"), id, cancellationToken);

    /// <summary>Its <c>href</c>, as it is written in the HTML, matches.</summary>
    public Task ToHaveHrefAsync(TextMatch href, CancellationToken cancellationToken = default) =>
        HaveAsync("href", new(Reader.Attribute, "href"), href, cancellationToken);

    /// <summary>Its HTML matches: with its own tag, or without when <paramref name="inner"/> is true.</summary>
    public Task ToHaveHtmlAsync(TextMatch html, bool inner = false, CancellationToken cancellationToken = default) =>
        HaveAsync("HTML", new(Reader.Html, inner ? "inner" : null), html, cancellationToken);

    /// <summary>The computed value of a CSS property matches. Colours are computed as <c>rgb(…)</c>.</summary>
    public Task ToHaveStyleAsync(string property, TextMatch value, CancellationToken cancellationToken = default)
    {
        ArgumentException.ThrowIfNullOrWhiteSpace(property);
        return HaveAsync($"style {property}", new(Reader.Css, property), value, cancellationToken);
    }

    /// <summary>Its width and height, in CSS pixels, match.</summary>
    public Task ToHaveSizeAsync(NumberMatch width, NumberMatch height, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(width);
        ArgumentNullException.ThrowIfNull(height);
        var samples = Watch(new(Reader.Size), size =>
            new(width.IsMatch(size[0].GetDouble()) && height.IsMatch(size[1].GetDouble()), $"{size[0]} by {size[1]}")
        );
        return RunAsync(new($"have the size {width} by {height}", samples, width, height), cancellationToken);
    }

    /// <summary>Its width, in CSS pixels, matches.</summary>
    public Task ToHaveWidthAsync(NumberMatch width, CancellationToken cancellationToken = default) =>
        RunAsync(Number("a width of {0}", new(Reader.Size), width, size => size[0]), cancellationToken);

    /// <summary>Its height, in CSS pixels, matches.</summary>
    public Task ToHaveHeightAsync(NumberMatch height, CancellationToken cancellationToken = default) =>
        RunAsync(Number("a height of {0}", new(Reader.Size), height, size => size[1]), cancellationToken);

    /// <summary>The number of its child elements matches, or is at least one if none is given.</summary>
    public Task ToHaveChildrenAsync(NumberMatch? count = null, CancellationToken cancellationToken = default) =>
        RunAsync(
            Number("{0} child element(s)", new(Reader.ChildCount), count ?? NumberMatch.AtLeast(1), number => number),
            cancellationToken
        );

    /// <summary>Its ARIA role matches.</summary>
    public Task ToHaveComputedRoleAsync(TextMatch role, CancellationToken cancellationToken = default) =>
        HaveAsync("role", new(Reader.Role), role, cancellationToken);

    /// <summary>Its accessible name matches.</summary>
    public Task ToHaveComputedLabelAsync(TextMatch label, CancellationToken cancellationToken = default) =>
        HaveAsync("accessible name", new(Reader.Label), label, cancellationToken);

    /// <summary>It exists and meets a condition of your own, whose commands on it do not wait.</summary>
    /// <param name="description">What the condition asks for, such as <c>an odd amount</c>.</param>
    public Task ToSatisfyAsync(
        string description,
        Func<IElement, Task<bool>> condition,
        CancellationToken cancellationToken = default
    )
    {
        ArgumentNullException.ThrowIfNull(condition);
        return ToMatchAsync(new(nameof(ToSatisfyAsync), $"satisfy: {description}", CheckAsync), cancellationToken);

        async Task<MatchResult> CheckAsync(IElement element) =>
            await condition(element).ConfigureAwait(false) ? new(true, "it does") : new(false, "it does not");
    }

    /// <summary>It exists and passes a matcher of your own.</summary>
    public Task ToMatchAsync(CustomMatcher<IElement> matcher, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(matcher);
        return RunAsync(
            matcher.For(Impatient.Chain, token => Impatient.IsAsync(Reading.Existing, token)),
            cancellationToken,
            matcher.Name
        );
    }

    /// <summary>
    /// It looks like a baseline picture. A missing baseline is written and the matcher fails; a mismatch writes
    /// NAME.actual.png and NAME.diff.png beside it.
    /// </summary>
    public Task ToMatchScreenshotAsync(
        string baselinePath,
        ScreenshotMatchOptions? options = null,
        CancellationToken cancellationToken = default
    ) =>
        RunAsync(
            ScreenshotMatcher.For(_element.Session, Impatient, baselinePath, options, Settings.IsNegated),
            cancellationToken
        );

    /// <summary>
    /// Its accessibility tree contains a snapshot, which may leave out nodes, names and states; or, when
    /// <paramref name="whole"/> is true, has no node more.
    /// </summary>
    /// <exception cref="ArgumentException">The snapshot is not well-formed.</exception>
    /// <example><code>
    /// await Expect(browser.Find("nav")).ToMatchAriaSnapshotAsync("- link \"Home\"\n- link /Cart \\d+/");
    /// </code></example>
    public Task ToMatchAriaSnapshotAsync(
        string snapshot,
        bool whole = false,
        CancellationToken cancellationToken = default
    )
    {
        var pattern = AriaSnapshotParser.Parse(snapshot);
        return RunAsync(
            new(
                "match the ARIA snapshot",
                Watch(new(Reader.AriaTree), tree => AriaMatching.Judge(pattern, AriaNode.ReadAll(tree), whole)),
                snapshot
            ),
            cancellationToken
        );
    }

    /// <param name="why">Null if the element is in the state, and otherwise the reason, which may be empty.</param>
    private static Sample State(JsonElement why, string state) =>
        why.GetString() is { } reason
            ? new(false, $"not {state}{(reason.Length > 0 ? $": {reason}" : "")}")
            : new(true, state);

    private Sampler Watch(Reading reading, Func<JsonElement, Sample> judge, Sample? missing = null) =>
        Samplers.Watch(_element, _element.Query, reading, values =>
            values is [var value] ? judge(value) : missing ?? Sample.Missing
        );

    private Matcher Selection(string state) =>
        new(
            $"be {state}",
            Watch(new(Reader.Selection), selected =>
                selected.ValueKind == JsonValueKind.Null
                    ? new(null, $"an element that cannot be {state}")
                    : new(selected.GetBoolean(), selected.GetBoolean() ? state : $"not {state}")
            )
        );

    private Matcher Number(
        string description,
        Reading reading,
        NumberMatch wanted,
        Func<JsonElement, JsonElement> pick,
        [CallerArgumentExpression(nameof(wanted))] string name = ""
    )
    {
        ArgumentNullException.ThrowIfNull(wanted, name);
        return new(
            $"have {string.Format(null, description, wanted)}",
            Watch(reading, value => wanted.Judge(pick(value).GetDouble())),
            wanted
        );
    }

    private Task BeAsync(
        string state,
        Reader reader,
        CancellationToken cancellationToken,
        [CallerMemberName] string method = ""
    ) =>
        RunAsync(
            new($"be {state}", Watch(Reading.WhyNot(reader), why => State(why, state))),
            cancellationToken,
            method
        );

    private Task HaveAsync(
        string what,
        Reading reading,
        TextMatch wanted,
        CancellationToken cancellationToken,
        [CallerMemberName] string method = "",
        [CallerArgumentExpression(nameof(wanted))] string name = ""
    )
    {
        ArgumentNullException.ThrowIfNull(wanted, name);
        return RunAsync(
            new(
                $"have the {what} {wanted}",
                Watch(reading, actual => Samplers.Text(wanted, actual.GetString())),
                wanted
            ),
            cancellationToken,
            method
        );
    }
}
