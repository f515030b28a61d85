namespace Fluent.Browser.Mobile.Optimizer;

/// <summary>An XPath as one line of code uses it. The same text elsewhere may meet another screen.</summary>
internal sealed record XPathUse(string XPath, bool IsList, bool IsScoped, string? CallSite);

/// <summary>What is known of one use. Its optimizer's lock guards it.</summary>
internal sealed class Tally
{
    private bool _isChecked;

    public int Lookups { get; private set; }

    public TimeSpan Time { get; private set; }

    public SortedSet<string> Tests { get; } = new(StringComparer.Ordinal);

    public Verdict Verdict { get; set; } =
        new() { Note = "It never found an element, so there was nothing to convert." };

    /// <returns>Whether this is the look-up to check: the first that found something.</returns>
    public bool Count(Lookup lookup, string? test)
    {
        Lookups = Lookups + 1;
        Time = Time + lookup.Duration;
        if (test is not null)
        {
            Tests.Add(test);
        }

        var isFirstFind = !_isChecked && lookup.Found.Count > 0;
        _isChecked |= isFirstFind;
        return isFirstFind;
    }
}
