using System.Runtime.CompilerServices;

namespace Fluent.Browser.Expect;

/// <summary>The matchers for an element. <see cref="Not"/> does not excuse a missing element, except on existence and display.</summary>
public sealed class ElementExpectation
{
    private readonly ElementTarget _element;
    private readonly ExpectationSettings _settings;

    internal ElementExpectation(ElementTarget element, ExpectationSettings settings) => (_element, _settings) = (element, settings);

    /// <summary>Expects the opposite.</summary>
    public ElementExpectation Not => new(_element, _settings.Negated());

    /// <summary>Waits this long, in place of the element's time-out.</summary>
    public ElementExpectation Within(TimeSpan timeout) => new(_element, _settings.Within(timeout));

    /// <summary>Waits until the element is in the document.</summary>
    public Task ToExistAsync(CancellationToken cancellationToken = default) =>
        RunAsync(new("exist", Reading.Existing, values => values.Length > 0, _ => "it exists"), cancellationToken);

    /// <summary>Waits until the element is displayed.</summary>
    public Task ToBeDisplayedAsync(CancellationToken cancellationToken = default) =>
        RunAsync(new("be displayed", Reading.Displayed, IsTrue, values => IsTrue(values) == true ? "displayed" : "not displayed"), cancellationToken);

    /// <summary>Waits until the element's rendered text matches.</summary>
    public Task ToHaveTextAsync(TextMatch text, CancellationToken cancellationToken = default)
    {
        ArgumentNullException.ThrowIfNull(text);
        var matcher = new Matcher($"have the text {text}", Reading.Text, values => values is [var value] ? text.IsMatch(value.GetString()!) : null, Quote);
        return RunAsync(matcher with { Arguments = [text] }, cancellationToken);
    }

    private static bool? IsTrue(JsonElement[] values) => values is [{ ValueKind: JsonValueKind.True }];

    private static string Quote(JsonElement[] values) => string.Join(", ", values.Select(value => Json.Quote(TextMatch.Normalize(value.GetString()!))));

    private Task RunAsync(Matcher matcher, CancellationToken cancellationToken, [CallerMemberName] string method = "") =>
        MatcherRunner.RunAsync(_element, _element.Query, _settings, matcher, method, cancellationToken);
}
