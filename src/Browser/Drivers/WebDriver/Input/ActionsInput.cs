namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>Input as W3C actions: one request, with a tick for each step.</summary>
internal sealed class ActionsInput(Cursor cursor) : StandardInput
{
    private readonly ActionSources _sources = new();
    private readonly ChromiumDrags? _drags = cursor.Session.Granted.Family is BrowserFamily.Chrome or BrowserFamily.Edge
        ? new(cursor)
        : null;

    protected override async Task PerformAsync(IReadOnlyList<InputStep> steps)
    {
        steps = _drags is null ? steps : await _drags.AdaptAsync(steps).ConfigureAwait(false);
        var request = cursor.Session.Bind("performActions", new() { ["actions"] = _sources.Write(steps) });
        try
        {
            await cursor
                .SendAsync(request with { Allowance = TimeSpan.FromTicks(steps.Sum(step => step.Duration.Ticks)) })
                .ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.IsUnsupported())
        {
            throw new UnsupportedCommandException(
                "This session's server cannot send that input. A session over DevTools, "
                    + $"BiDi or Playwright can. {error.Message}",
                error
            );
        }
    }
}
