namespace Fluent.Browser.Tool;

/// <summary>
/// What is known of one user's windows: what each shows, and whether its page is leading it elsewhere.
/// </summary>
internal sealed class UserWindows(string first)
{
    /// <summary>How long after an action a page that opens counts as its effect.</summary>
    private static readonly TimeSpan Aftermath = TimeSpan.FromSeconds(2);

    private readonly Dictionary<string, (string Title, string Url)> _pages = [];
    private readonly HashSet<string> _leaving = [];
    private readonly string _first = first;
    private DateTimeOffset _lastAction;

    /// <summary>The handle of the window in which the user last did something.</summary>
    public string Current { get; private set; } = first;

    public void NotePage(string window, string title, string url) => _pages[window] = (title, url);

    public void NoteLeaving(string window) => _leaving.Add(window);

    public void NoteAction(string window, DateTimeOffset time) => (Current, _lastAction) = (window, time);

    public RecordedWindow Describe(string window)
    {
        var (title, url) = _pages.GetValueOrDefault(window, ("", ""));
        var others = _pages.Where(page => page.Key != window).Select(page => page.Value).ToList();

        // A query often holds what differs from run to run, such as the state of a log-in.
        string[] matches = [title, url.Split('?', '#')[0]];
        return new(window, matches.FirstOrDefault(IsOnlyThere) ?? url);

        bool IsOnlyThere(string text) =>
            text.Length > 0
            && !others.Exists(other => $"{other.Title}\n{other.Url}".Contains(text, StringComparison.Ordinal));
    }

    /// <summary>Tells what the person did in the browser's own controls from what a page did by itself.</summary>
    /// <param name="arrival">The first message of a top document.</param>
    /// <returns>The step that brings a test to that document, or null if an earlier step does.</returns>
    public Step? StepTo(string window, JsonElement arrival)
    {
        var url = arrival.Text("url");
        var isKnown = _pages.TryGetValue(window, out var before) && before.Url != "about:blank";
        var wasLeaving = _leaving.Remove(window);
        var began = DateTimeOffset.FromUnixTimeMilliseconds((long)arrival.Number("began"));
        var mayBeEffect = (!isKnown || !arrival.IsTrue("tellsOfLeaving")) && began - _lastAction < Aftermath;
        var isWebPage = Uri.TryCreate(url, UriKind.Absolute, out var address) && address.Scheme is "http" or "https";
        if (wasLeaving || mayBeEffect || !isWebPage)
        {
            return null;
        }

        return arrival.Text("how") switch
        {
            "reload" => new Step.Refresh(),
            "back_forward" => new Step.Navigate(url),
            _ when arrival.IsTrue("hasSource") => null,
            _ when isKnown => new Step.Navigate(url),
            _ => window == _first ? null : new Step.NewWindow(url),
        };
    }
}
