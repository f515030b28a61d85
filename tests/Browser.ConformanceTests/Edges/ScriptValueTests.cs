using System.Numerics;

namespace ConformanceTests.Edges;

[NeedsOnlyAPage]
public sealed class ScriptValueTests : Conformance
{
    [Theory]
    [InlineData("word => word + '!'; /* shouts */", "a!")]
    [InlineData("function (word) { return word + word };\n// twice; or more\n;", "aa")]
    [InlineData("'b; // c'", "b; // c")]
    [InlineData("'b; // c'; // d", "b; // c")]
    [InlineData("// the first\narguments[0] // of them", "a")]
    public async Task Comments_and_semicolons_around_a_script_change_nothing(string script, string result)
    {
        await Show("");
        (await Browser.ExecuteAsync<string>(script, ["a"])).Should().Be(result);
    }

    [Fact]
    public async Task Large_integers_keep_their_digits_both_ways()
    {
        await Show("");
        var huge = BigInteger.Pow(3, 90);
        const string Describe = "(...all) => all.map(value => `${typeof value} ${value}`).join()";

        (await Browser.ExecuteAsync<string>(Describe, [long.MaxValue, 9007199254740991L, ulong.MaxValue, 1e17]))
            .Should()
            .Be(
                "bigint 9223372036854775807,number 9007199254740991,bigint 18446744073709551615,number 100000000000000000"
            );
        (await Browser.ExecuteAsync<BigInteger>("order => order.id + 1n", [new { Id = huge }])).Should().Be(huge + 1);
        (await Eval<ulong[]>("[2n ** 64n - 1n, 2 ** 60]")).Should().Equal(ulong.MaxValue, 1UL << 60);
        (await Eval<object>("1e30")).Should().Be(1e30);
        (await Eval<decimal>("1234.5")).Should().Be(1234.5m);
    }

    [Fact]
    public async Task Arguments_arrive_as_they_were_given_at_any_depth()
    {
        await Show("");
        var given = new Dictionary<string, object>
        {
            ["low"] = new[] { float.NegativeInfinity },
            ["none"] = double.NaN,
            ["word"] = "NaN",
            ["__proto__"] = 1,
        };

        (
            await Browser.ExecuteAsync<string>(
                "all => Object.entries(all).map(([key, value]) => `${key} ${typeof [value].flat()[0]}`).join()",
                [given]
            )
        )
            .Should()
            .Be("low number,none number,word string,__proto__ number");
    }

    [Fact]
    public Task An_init_script_gets_such_numbers_too() => Needs(Ability.InitScripts, async () =>
        {
            await using var script = await Browser.AddInitScriptAsync(
                "(limit, id) => window.given = `${limit === Infinity} ${id}`; // remember",
                [double.PositiveInfinity, long.MinValue]
            );
            await Show("");

            (await Eval<string>("given")).Should().Be("true -9223372036854775808");
        });

    [Theory]
    [InlineData("class Element {} class Text {} class Event {} class CustomEvent {} class Map {}")]
    [InlineData("function Node() {} function Element() {} function HTMLElement() {} var Comment, NodeFilter, Event")]
    [InlineData("const Symbol = 'EUR', Error = 404, HTMLInputElement = null, Set = [1, 2]")]
    public async Task A_page_may_have_its_own_classes_of_the_DOMs_names(string declarations)
    {
        await Show(
            $"<script>{declarations}</script><label>Town <input></label><button onclick='this.remove()'>Go</button>"
        );

        await Browser.Find(Selector.Label("Town")).SetValueAsync("Oslo");
        await Browser.Find("button=Go").ClickAsync();
        var found = await Eval<IElement[]>("document.querySelectorAll('input, button')");
        var described = await found.Single().ExecuteAsync<string[]>("field => [field.value, ...new window.Set(['a'])]");

        described.Should().Equal("Oslo", "a");
        (await Eval<Dictionary<string, int>>("({ nodeType: 1 })")).Should().Contain("nodeType", 1);
    }
}
