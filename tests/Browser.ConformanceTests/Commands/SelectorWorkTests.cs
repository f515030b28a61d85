namespace ConformanceTests.Commands;

/// <summary>A selector's work grows as the page does. It is counted, since time depends on the machine.</summary>
[NeedsOnlyAPage]
public sealed class SelectorWorkTests : Conformance
{
    // A strategy runs in the page script's world, so it can count what that asks of the DOM.
    private const string Meter = """
        (scope, step) => {
          const root = document.documentElement;
          if (step === 'read') {
            root.dataset.work = document.work;
            return [root];
          }
          const size = node => node.getElementsByTagName?.('*').length ?? 1;
          const charge = (sample, name, cost) => {
            let owner = sample;
            while (!Object.hasOwn(owner, name) || owner === sample) owner = Object.getPrototypeOf(owner);
            const descriptor = Object.getOwnPropertyDescriptor(owner, name);
            const kind = descriptor.get ? 'get' : 'value';
            const original = descriptor[kind];
            descriptor[kind] = function (...given) {
              document.work += cost(this);
              return original.apply(this, given);
            };
            Object.defineProperty(owner, name, descriptor);
          };
          document.work = 0;
          for (const tag of ['input', 'button']) charge(document.createElement(tag), 'labels', () => size(document));
          for (const sample of [document, root]) charge(sample, 'querySelectorAll', size);
          for (const name of ['matches', 'getAttribute', 'shadowRoot']) charge(root, name, () => 1);
          return [root];
        }
        """;

    [Fact]
    public Task A_role_with_a_name() => GrowsWithThePage(Selector.Role("textbox", "Seats 7"));

    [Fact]
    public Task A_role_that_depends_on_its_neighbours() => GrowsWithThePage(Selector.Role("columnheader", "Day 7"));

    [Fact]
    public Task A_name() => GrowsWithThePage("aria/Book 7");

    [Fact]
    public Task A_label() => GrowsWithThePage(Selector.Label("Seats 7"));

    [Fact]
    public Task Has_across_shadow_roots() => GrowsWithThePage("p:first-child:has(~ div b), p:has(~ aside)");

    private async Task GrowsWithThePage(Selector selector)
    {
        using var meter = Browser.AddSelectorStrategy("meter", Meter);
        var (small, large) = (await WorkOn(rows: 50), await WorkOn(rows: 200));

        small.Should().BeGreaterThan(50, "the meter must see the work");
        large.Should().BeLessThan(small * 5, "the page is four times as large");

        async Task<int> WorkOn(int rows)
        {
            string Repeat(Func<int, string> row) => string.Concat(Enumerable.Range(1, rows).Select(row));
            await Show(
                Repeat(row => $"<p><label>Seats {row}<input></label><button id=b{row}>Book {row}</button></p>")
                    + $"<table><tr>{Repeat(day => $"<th>Day {day}")}</table>"
                    + "<div><template shadowrootmode=open><b></b></template></div>"
            );
            await Browser.FindAll(Selector.Custom("meter", "start")).CountAsync();
            (await Browser.FindAll(selector).CountAsync()).Should().Be(1);
            var work = await Browser.Find(Selector.Custom("meter", "read")).GetAttributeAsync("data-work");
            return int.Parse(work!, System.Globalization.CultureInfo.InvariantCulture);
        }
    }
}
