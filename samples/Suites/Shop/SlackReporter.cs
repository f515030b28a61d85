using System.Net.Http.Json;

namespace Shop;

// begin-snippet: slack-reporter
public sealed record SlackOptions(Uri Webhook);

/// <summary>Posts each failure to a Slack channel as it happens.</summary>
public sealed class SlackReporter(SlackOptions options) : BrowserReporter
{
    private static readonly HttpClient Http = new();

    public override async Task OnEventAsync(ReportEvent reportEvent, CancellationToken cancellationToken)
    {
        if (reportEvent is TestFailed { Test: var test, Attempt.Error: { } error })
        {
            var message = new { text = Escape($"{test.FullName} failed: {error.Message}"), mrkdwn = false };
            using var response = await Http.PostAsJsonAsync(options.Webhook, message, cancellationToken);
            response.EnsureSuccessStatusCode();
        }
    }

    // Slack would read <!channel> in a page's text as a mention.
    private static string Escape(string text) => text.Replace("&", "&amp;").Replace("<", "&lt;").Replace(">", "&gt;");
}
// end-snippet
