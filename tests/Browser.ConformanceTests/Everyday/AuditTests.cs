using Fluent.Browser.Axe;
using Fluent.Browser.Expect;
using static Fluent.Browser.Expect.Expectations;

namespace ConformanceTests.Everyday;

[NeedsOnlyAPage]
public sealed class AuditTests : Conformance
{
    [Fact]
    public async Task An_audit_lists_each_rule_with_its_elements_in_every_frame()
    {
        var framed = TestSite.CrossSite(Site.Page("<html lang=en><title>Ad</title><img id=ad src=data:,>"));
        await Show(
            $"<html lang=en><title>Shop</title><script>axe = 'own'</script><main><h1>Shop</h1><button id=buy></button><iframe title=Ad src='{framed}'></iframe></main>"
        );
        var options = new AuditOptions { Tags = ["wcag2a"] };

        await Expect(Browser.Find("h1")).ToBeAccessibleAsync();
        await Expect(Browser).ToBeAccessibleAsync(options with { Exclude = ["#buy"], DisabledRules = ["image-alt"] });
        await Fails<ExpectationException>(
            () => Expect(Browser).Within(TimeSpan.FromSeconds(1)).ToBeAccessibleAsync(options),
            "button-name (critical)",
            "#buy",
            "image-alt",
            "iframe >> #ad"
        );

        await Fails<ArgumentException>(() => Expect(Browser).ToBeAccessibleAsync(new() { Tags = ["wcag9"] }), "wcag9");
        (await Eval<string>("axe")).Should().Be("own");
    }
}
