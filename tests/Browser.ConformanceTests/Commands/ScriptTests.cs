namespace ConformanceTests.Commands;

[NeedsOnlyAPage]
public sealed class ScriptTests : Conformance
{
    [Theory]
    [InlineData("(a, b) => a + b")]
    [InlineData("async function (a, b) { return a + b; }")]
    [InlineData("return arguments[0] + arguments[1];")]
    [InlineData("window.sum = arguments[0] + arguments[1]; return sum // a comment")]
    [InlineData("// first\nconst [a, b] = arguments; return await Promise.resolve(a + b);")]
    [InlineData("arguments[0] + 2;")]
    [InlineData("new Promise(resolve => setTimeout(resolve, 10, 3))")]
    public async Task A_script_takes_any_form(string script) =>
        (await Browser.ExecuteAsync<int>(script, [1, 2])).Should().Be(3);

    [Fact]
    public async Task A_script_reads_and_sets_the_pages_own_variables()
    {
        await Show(
            "<script>const step = 2; let count = 1; var label = 'old'; read = () => `${count} ${label}`</script>"
        );
        await Browser.ExecuteAsync("count += step; label = 'new';");
        (await Eval<string>("read()")).Should().Be("3 new");
    }

    [Fact]
    public async Task Values_pass_both_ways_as_data()
    {
        var value = new Sample(1.5, "é😀 '\"\\ </script>\u2028${x}", [1, 2], null);

        (await Browser.ExecuteAsync<Sample>("value => value", [value])).Should().BeEquivalentTo(value);
        (await Browser.ExecuteAsync<string>("value => value.text", [value])).Should().Be(value.Text);
        (await Eval<object>("({ a: [1, 2.5, null], b: new Set('x') })"))
            .Should()
            .BeEquivalentTo(
                new Dictionary<string, object?> { ["a"] = new object?[] { 1L, 2.5, null }, ["b"] = new[] { "x" } }
            );
        (await Eval<double>("0 / 0")).Should().Be(double.NaN);
        (await Eval<string?>("undefined")).Should().BeNull();
        (await Eval<DateTimeOffset>("new Date(0)")).Should().Be(DateTimeOffset.UnixEpoch);
    }

    [Fact, Smoke]
    public async Task Elements_pass_both_ways_at_any_depth()
    {
        await Show(
            "<p id=host></p><script>host.attachShadow({ mode: 'open' }).innerHTML = '<ul><li>a<li>b</ul>'</script>"
        );

        var rows = await Browser.ExecuteAsync<IElement[]>(
            "({ list }) => list.children",
            [new { List = Browser.Find("ul") }]
        );
        (await rows[1].GetTextAsync()).Should().Be("b");
        (await rows[0].ExecuteAsync<string>("(row, suffix) => row.textContent + suffix", ["!"])).Should().Be("a!");

        await rows[0].ExecuteAsync("row => row.remove()");
        (await rows[0].IsExistingAsync()).Should().BeFalse();
    }

    [Theory]
    [InlineData("() => { throw new Error('boom'); }", "boom")]
    [InlineData("Promise.reject('refused')", "refused")]
    [InlineData("a b c", "not a function, an expression or a function body")]
    [InlineData("const a = []; a.push(a); return a;", "refers to itself")]
    public Task A_failure_says_why(string script, string reason) =>
        Fails<ScriptException>(() => Browser.ExecuteAsync(script), reason);

    [Fact]
    public async Task A_script_that_throws_runs_once()
    {
        await Fails<ScriptException>(
            () => Browser.ExecuteAsync("(window.runs = (window.runs ?? 0) + 1), JSON.parse('{')"),
            "SyntaxError"
        );
        (await Eval<int>("runs")).Should().Be(1);
    }

    [Fact]
    public async Task A_script_has_a_time_out()
    {
        await Browser.SetTimeoutsAsync(new() { Script = Brief });
        await Fails<WaitTimeoutException>(
            () => Browser.ExecuteAsync("new Promise(resolve => setTimeout(resolve, 3000))"),
            "300 ms"
        );
    }

    public sealed record Sample(double Number, string Text, int[] Items, string? Nothing);
}
