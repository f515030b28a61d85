using System.Collections.Concurrent;

namespace ConformanceTests.Client;

public sealed class SecretTests : Conformance
{
    private const string Password = "ж\"Ω 1";

    [Fact]
    public async Task A_secret_reaches_the_page_and_no_hook_event_log_or_error()
    {
        using var logger = new RecordingLogger();
        await using var browser = await Remote.StartAsync(Capabilities, Options with { LoggerFactory = logger });
        await browser.NavigateAsync(Site.Page("<input id=field>"));
        var seen = new ConcurrentQueue<string>();
        browser.On<ProtocolRequest>(request => seen.Enqueue(request.Body));
        browser.On<CommandEnded>(ended =>
            seen.Enqueue(
                $"{ended.Call} {string.Join(' ', ended.Call.Arguments)} {ended.Outcome.Result} {ended.Outcome.Error}"
            )
        );
        var field = browser.Find("#field");

        await field.SetValueAsync(new Secret(Password));
        await field.TypeAsync(new Secret(Password));
        await field.AddValueAsync(new Secret(Password));
        (await field.GetValueAsync()).Should().Be(Password + Password + Password);
        (await browser.ExecuteAsync<int>("login => login.password.length", [new { Password = new Secret("Ω-other") }]))
            .Should()
            .Be(7);
        await Fails<ScriptException>(() => browser.ExecuteAsync("throw field.value"), "********");

        logger.Lines.Should().Contain(line => line.Contains("SetValue(********)"));
        seen.Concat(logger.Lines)
            .Should()
            .NotContain(text => text.Contains('ж') || text.Contains('Ω') || text.Contains("u0436"));
    }

    [Theory]
    [InlineData("encodeURIComponent(JSON.stringify({ secret }).replaceAll('/', '\\\\/'))")]
    [InlineData("encodeURIComponent(encodeURIComponent(encodeURIComponent(secret)))")]
    [InlineData("'Basic ' + btoa('ann:' + secret)")]
    [InlineData("'/reset/' + encodeURIComponent(btoa(JSON.stringify({ secret })))")]
    [InlineData(
        "'head.' + btoa('??>' + secret).replaceAll('/', '_').replaceAll('+', '-').replaceAll('=', '') + '.tail'"
    )]
    public async Task A_secret_is_masked_however_the_page_encodes_it(string encoding)
    {
        await Show("<input>");
        await Browser.Find("input").SetValueAsync(new Secret("k9/Tz \"q+&"));
        var script = $"const secret = document.querySelector('input').value; throw {encoding}";

        var error = await Fails<ScriptException>(() => Browser.ExecuteAsync(script), "********");

        error
            .Message.Should()
            .MatchRegex(@"\AThe script threw (%7B%22secret%22%3A%22|Basic |head\.)?\*{8}(%22%7D|\.tail)?\z");
    }
}
