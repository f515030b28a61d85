using Fluent.Browser.Expect;
using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Everyday;

public sealed class StrictTests : Conformance
{
    private const string Rows =
        "<p data-qa=row>Lamp<button disabled>Delete</button><p data-qa=row>Desk<button>Delete</button>";

    [Fact]
    public async Task Strict_mode_refuses_any_link_with_several_matches_and_lists_them()
    {
        await using var strict = await Remote.StartAsync(
            Capabilities,
            Options with
            {
                Strict = true,
                TestIdAttribute = "data-qa",
            }
        );
        await strict.NavigateAsync(Site.Page($"{Rows}<iframe src='{Site.Page(Rows)}'></iframe>"));

        await Fails<StrictSelectorException>(
            () => strict.Find("button").ClickAsync(),
            "2 elements",
            "FindAll(\"button\")[1]  <button>Delete"
        );
        await Fails<StrictSelectorException>(
            () => strict.Find(Selector.TestId("row")).Find("i").IsExistingAsync(),
            "Desk"
        );
        await Fails<StrictSelectorException>(
            () => Expect(strict.Find("p").Find("i")).Not.ToExistAsync(),
            "FindAll(\"p\")[0]"
        );
        await Fails<StrictSelectorException>(
            () => strict.Find("iframe").Frame().Find("p").GetTextAsync(),
            "Frame().FindAll(\"p\")[1]"
        );
        (await strict.FindAll("p").Having("button:enabled")[0].Find("button").GetTextAsync()).Should().Be("Delete");
    }

    [Fact]
    public async Task Without_it_a_failure_and_a_trace_say_that_the_first_was_taken()
    {
        const string Remark = "matched 2 elements, and the first was taken";
        using var scratch = new Scratch();
        await Show(Rows);

        await Fails<ElementNotActionableException>(
            () => Browser.Find("button").WithTimeout(Brief).ClickAsync(),
            Remark
        );
        await Fails<ElementNotActionableException>(() => Browser.Find("p").CheckAsync(), Remark);
        await Fails<ExpectationException>(
            () => Expect(Browser.Find("p")).Within(Brief).ToHaveTextAsync("Desk"),
            Remark
        );
        await using (await Browser.StartTraceAsync(scratch["trace.html"]))
        {
            await TextOf("p");
        }

        (await File.ReadAllTextAsync(scratch["trace.html"])).Should().Contain(Remark);
    }

    [Fact]
    public async Task A_users_command_keeps_a_name_that_a_later_release_took()
    {
        await Show("<select multiple><option selected>Tea</select>");
        using (Browser.AddCommand("DeselectAll", (IElement _) => Browser.ExecuteAsync("document.title = 'own'")))
        {
            await Browser.Find("select").DeselectAllAsync();
        }

        (await Browser.GetTitleAsync(), await Browser.Find("select").GetValueAsync()).Should().Be(("own", "Tea"));
        await Browser.Find("select").DeselectAllAsync();
        (await Browser.Find("select").GetValueAsync()).Should().BeEmpty();
    }
}
