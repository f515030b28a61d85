using System.Text.Json;

namespace ConformanceTests.HardPages;

/// <summary>One step of a hard page's case, as calls of the public API.</summary>
internal sealed class HardPageStep(IBrowser browser, JsonElement step, Scratch scratch)
{
    private static readonly TimeSpan RefusalTimeout = TimeSpan.FromSeconds(1.5);
    private static readonly TimeSpan ReadTimeout = TimeSpan.FromSeconds(3);

    public bool MustFail => step.TryGetProperty("fails", out _);

    private IElementChain Element => MustFail ? Chain(Links("on")).WithTimeout(RefusalTimeout) : Chain(Links("on"));

    public Task RunAsync() =>
        Text("do") switch
        {
            "click" => Element.ClickAsync(),
            "doubleClick" => Element.DoubleClickAsync(),
            "hover" => Element.HoverAsync(),
            "clear" => Element.ClearValueAsync(),
            "setValue" => Element.SetValueAsync(Text("value")),
            "type" => Element.TypeAsync(Text("value")),
            "press" => Element.PressAsync(Text("key")),
            "select" => Element.SelectByTextAsync(Text("text")),
            "dragTo" => Element.DragToAsync(Chain(Links("to"))),
            "upload" => Element.UploadAsync([scratch.Write(Text("name"), Text("content"))]),
            "waitDisplayed" => Element.WaitForDisplayedAsync(),
            "waitHidden" => Element.WaitForDisplayedAsync(new() { Reverse = true }),
            "text" => BecomesAsync(() => Element.GetTextAsync()),
            "value" => BecomesAsync(() => Element.GetValueAsync()),
            "count" => BecomesAsync(() => Scope(Links("on")[..^1]).FindAll(Links("on")[^1].GetString()!).CountAsync()),
            "textNow" => IsAsync(Element.GetTextAsync()),
            "displayed" => IsAsync(Element.IsDisplayedAsync()),
            "script" when step.TryGetProperty("is", out _) => IsAsync(
                browser.ExecuteAsync<string>($"String({Text("js")})")
            ),
            "script" => browser.ExecuteAsync(Text("js")),
            var other => throw new InvalidDataException($"There is no step \"{other}\"."),
        };

    private string Text(string name) => step.GetProperty(name).ToString();

    private JsonElement[] Links(string name) => [.. step.GetProperty(name).EnumerateArray()];

    private IQueryScope Scope(JsonElement[] links) => links.Length == 0 ? browser : Chain(links);

    private IElementChain Chain(JsonElement[] links) =>
        links[^1] switch
        {
            { ValueKind: JsonValueKind.Number } index => Scope(links[..^2]).FindAll(links[^2].GetString()!)[
                new Index(Math.Abs(index.GetInt32()), index.GetInt32() < 0)
            ],
            var link when link.GetString() == "@frame" => Chain(links[..^1]).Frame(),
            var link => Scope(links[..^1]).Find(link.GetString()!),
        };

    private async Task IsAsync<T>(Task<T> read) => $"{await read}".Should().Be(Text("is"));

    private async Task BecomesAsync<T>(Func<Task<T>> read)
    {
        string? last = null;
        await browser
            .WaitUntilAsync(async () => (last = $"{await read()}") == Text("is"), new() { Timeout = ReadTimeout })
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        last.Should().NotBeNull("the page should answer a read").And.Be(Text("is"));
    }
}
