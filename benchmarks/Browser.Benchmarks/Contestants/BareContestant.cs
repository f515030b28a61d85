using System.Text.Json;

namespace Benchmarks.Contestants;

/// <summary>
/// The limit: the fewest DevTools messages for each job, with no checks, no retries and no isolation from the page.
/// </summary>
internal sealed class BareContestant(string binary) : IContestant
{
    public string Name => "bare";

    public async Task<ISession> LaunchAsync()
    {
        var chromium = new BareChromium(binary);
        return await OpenAsync(chromium, chromium.DisposeAsync);
    }

    private static async Task<ISession> OpenAsync(BareChromium chromium, Func<ValueTask>? close)
    {
        var browserContextId = (await chromium.SendAsync("Target.createBrowserContext", new { }))
            .GetProperty("browserContextId")
            .GetString();
        var targetId = (await chromium.SendAsync("Target.createTarget", new { url = "about:blank", browserContextId }))
            .GetProperty("targetId")
            .GetString();
        var sessionId = (await chromium.SendAsync("Target.attachToTarget", new { targetId, flatten = true }))
            .GetProperty("sessionId")
            .GetString()!;
        return new Session(
            chromium,
            sessionId,
            close ?? (() => new(chromium.SendAsync("Target.disposeBrowserContext", new { browserContextId })))
        );
    }

    private sealed class Session(BareChromium chromium, string id, Func<ValueTask> close) : ISession
    {
        public Task<ISession> NewSessionAsync() => OpenAsync(chromium, null);

        public async Task NavigateAsync(string url)
        {
            await chromium.SendAsync("Page.navigate", new { url }, id);
            await EvaluateAsync(
                "document.readyState === 'complete' || new Promise(done => addEventListener('load', () => done()))"
            );
        }

        public async Task<string> ReadAsync(string selector) =>
            (await EvaluateAsync($"document{Find(selector)}.innerText")).GetString()!;

        public async Task<string> ReadAsync(string first, string second, string third) =>
            (await EvaluateAsync($"document{Find(first)}{Find(second)}{Find(third)}.innerText")).GetString()!;

        public async Task<IReadOnlyList<string>> ReadAllAsync(string selector)
        {
            var rows = $"[...document.querySelectorAll({JsonSerializer.Serialize(selector)})]";
            var texts = await EvaluateAsync($"JSON.stringify({rows}.map(row => row.innerText))");
            return JsonSerializer.Deserialize<string[]>(texts.GetString()!)!;
        }

        public async Task ClickAsync(string selector)
        {
            var point = await EvaluateAsync(
                "(box => [box.x + box.width / 2, "
                    + $"box.y + box.height / 2])(document{Find(selector)}.getBoundingClientRect())"
            );
            await Task.WhenAll(MouseAsync("mousePressed"), MouseAsync("mouseReleased"));

            Task MouseAsync(string type) =>
                chromium.SendAsync(
                    "Input.dispatchMouseEvent",
                    new
                    {
                        type,
                        x = point[0],
                        y = point[1],
                        button = "left",
                        clickCount = 1,
                    },
                    id
                );
        }

        public async Task FillAsync(string selector, string value)
        {
            await EvaluateAsync($"(field => (field.focus(), field.select()))(document{Find(selector)})");
            await chromium.SendAsync("Input.insertText", new { text = value }, id);
        }

        public Task WaitForAsync(string selector) =>
            EvaluateAsync(
                $$"""
                new Promise(done => {
                  const look = () => document{{Find(
                    selector
                )}} && done(watch.disconnect()), watch = new MutationObserver(look);
                  watch.observe(document, { subtree: true, childList: true });
                  look();
                })
                """
            );

        public Task RunAsync(string statement) => EvaluateAsync(statement);

        public ValueTask DisposeAsync() => close();

        private static string Find(string selector) => $".querySelector({JsonSerializer.Serialize(selector)})";

        private async Task<JsonElement> EvaluateAsync(string expression) => (
                await chromium.SendAsync(
                    "Runtime.evaluate",
                    new
                    {
                        expression,
                        awaitPromise = true,
                        returnByValue = true,
                    },
                    id
                )
            ).GetProperty("result").TryGetProperty("value", out var value) ? value : default;
    }
}
