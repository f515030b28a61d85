namespace Fluent.Browser.Expect;

/// <summary>The matchers for a list of elements.</summary>
public sealed class ListExpectation
{
    private readonly ListTarget _list;
    private readonly ExpectationSettings _settings;

    internal ListExpectation(ListTarget list, ExpectationSettings settings) => (_list, _settings) = (list, settings);

    /// <summary>Expects the opposite.</summary>
    public ListExpectation Not => new(_list, _settings.Negated());

    /// <summary>Waits this long, in place of the list's time-out.</summary>
    public ListExpectation Within(TimeSpan timeout) => new(_list, _settings.Within(timeout));

    /// <summary>Waits until the list has exactly this many elements.</summary>
    public Task ToHaveCountAsync(int count, CancellationToken cancellationToken = default)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        var matcher = new Matcher($"have {count} element(s)", Reading.Existing, values => values.Length == count, values => $"{values.Length}") { Arguments = [count] };
        return MatcherRunner.RunAsync(_list, _list.Query, _settings, matcher, nameof(ToHaveCountAsync), cancellationToken);
    }
}
