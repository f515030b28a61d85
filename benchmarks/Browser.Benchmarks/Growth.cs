using Benchmarks.Contestants;
using Fluent.Browser;
using TestKit;
using static Benchmarks.Figures;

namespace Benchmarks;

/// <summary>
/// What this library's jobs cost at one size and at ten times that, and what a wait costs a busy page.
/// </summary>
internal static class Growth
{
    private static readonly (string Name, Selector Selector)[] Selectors =
    [
        ("CSS", "button.last"),
        ("text", Selector.Text("Last")),
        ("role", Selector.Role("button", "Last")),
    ];

    private static IEnumerable<Case> Cases =>
        [
            new("texts of 500 rows", 500, Rows, async (browser, size) =>
                Check($"{size}", $"{(await browser.FindAll("li").GetTextsAsync()).Count}")
            ),
            new("awaiting a list of 500 rows", 500, Rows, async (browser, size) =>
                Check($"{size}", $"{(await browser.FindAll("li")).Count}")
            ),
            .. Selectors.Select(by => new Case(
                $"{by.Name} in 5,000 nodes",
                5000,
                size => Nodes(size, "div"),
                (browser, _) => ReadLastAsync(browser.Find(by.Selector))
            )),
            .. Selectors.Select(by => new Case(
                $"{by.Name} in 5,000 nodes in shadow roots",
                5000,
                size => Nodes(size, "template shadowrootmode=open"),
                (browser, _) => ReadLastAsync(browser.Find(by.Selector))
            )),
            new(
                "a chain of 20 links",
                20,
                size => $"{string.Concat(Enumerable.Repeat("<div>", size))}Last",
                (browser, size) =>
                    ReadLastAsync(
                        Enumerable.Range(1, size - 1).Aggregate(browser.Find("div"), (chain, _) => chain.Find("div"))
                    )
            ),
            new(
                "200 commands in a session",
                200,
                _ => "<b>Last",
                async (browser, size) =>
                {
                    for (var command = 0; command < size; command++)
                    {
                        await ReadLastAsync(browser.Find("b"));
                    }
                }
            ),
        ];

    public static async Task RunAsync(TestSite site)
    {
        await using var browser = await Remote.StartAsync(
            FluentContestant.In(Binaries.Chromium),
            new() { WaitTimeout = TimeSpan.FromMinutes(1) }
        );
        PrintHeading("Growth, median ms", "at this size", "at ten times", "ratio");
        foreach (var each in Cases)
        {
            var (small, large) = (await MeasureAsync(each, each.Size), await MeasureAsync(each, each.Size * 10));
            PrintRow(each.Name, small, large, large / small);
        }

        PrintHeading("Changes made in a second by a page of 5,000 nodes", "alone", "during a wait", "ratio");
        await browser.NavigateAsync(site.Page(Nodes(5000, "div")));
        foreach (var (name, selector) in Selectors)
        {
            var (alone, watched) = (new List<double>(), new List<double>());
            for (var round = 0; round < 3; round++)
            {
                alone.Add(await ChurnAsync(browser));
                var waiting = browser.Find(selector).WaitForExistAsync(new() { Reverse = true });
                watched.Add(await ChurnAsync(browser));
                await browser.ExecuteAsync("window.last = document.querySelector('.last'); last.remove();");
                await waiting;
                await browser.ExecuteAsync("document.body.append(last)");
            }

            PrintRow(name, Median(alone), Median(watched), Median(watched) / Median(alone));
        }

        async Task<double> MeasureAsync(Case each, int size)
        {
            await browser.NavigateAsync(site.Page(each.Page(size)));
            var times = new List<double>();
            for (var go = 0; go < 8; go++)
            {
                times.Add(await TimeAsync(() => each.RunAsync(browser, size)));
            }

            return Median(times.Skip(1));
        }
    }

    private static string Rows(int count) =>
        string.Concat(Enumerable.Range(0, count).Select(row => $"<li>Row {row}</li>"));

    /// <summary>Cards of ten elements, each with a button. The one that is looked for is in the last.</summary>
    public static string Nodes(int count, string inner) =>
        string.Concat(
            Enumerable
                .Range(1, count / 10)
                .Select(card =>
                    $"<div><{inner}><h2>Card {card}</h2><p><b>a</b> <i>b</i></p><ul><li>c</li><li>d</li>"
                    + $"</ul>{(card == count / 10 ? "<button class=last>Last" : "<button>Open")}</button>"
                    + $"</{inner.Split(' ')[0]}></div>"
                )
        );

    private static async Task ReadLastAsync(IElement element) => Check("Last", await element.GetTextAsync());

    private static Task<double> ChurnAsync(IBrowser browser) =>
        browser.ExecuteAsync<double>(
            """
            new Promise(done => {
              const channel = new MessageChannel();
              const card = document.querySelector('h2');
              const end = performance.now() + 1000;
              let changes = 0;
              channel.port1.onmessage = () =>
                performance.now() > end ? done(changes) : channel.port2.postMessage(card.dataset.change = ++changes);
              channel.port2.postMessage(0);
            })
            """
        );

    private sealed record Case(string Name, int Size, Func<int, string> Page, Func<IBrowser, int, Task> RunAsync);
}
