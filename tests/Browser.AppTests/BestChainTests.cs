using Fluent.Browser.Client;
using Fluent.Browser.Engine;
using Fluent.Browser.Inspecting;

namespace AppTests;

/// <summary>Each control's best chain is read back from its C#, and followed as strict mode would.</summary>
public sealed class BestChainTests(
    BundledPages pages,
    MudBlazorTests.App mud,
    BlazorTemplateTests.ServerApp blazor,
    JupyterLabTests.Server jupyter,
    Hocuspocus hocuspocus
)
    : IClassFixture<BundledPages>,
        IClassFixture<MudBlazorTests.App>,
        IClassFixture<BlazorTemplateTests.ServerApp>,
        IClassFixture<JupyterLabTests.Server>,
        IClassFixture<Hocuspocus>
{
    private const string Controls =
        "a[href], button, input:not([type=hidden]), select, textarea, summary, [contenteditable=true], [tabindex], "
        + "[role=button], [role=link], [role=tab], [role=option], [role^=menuitem], [role=checkbox], [role=textbox]";

    [Fact]
    public async Task Every_control_is_found_alone_and_nine_in_ten_still_are_after_a_reload()
    {
        Offline.Enforce();
        await using var browser = await Remote.StartAsync(
            Loopback.Chrome.With("acceptInsecureCerts", true),
            new() { Strict = true, WaitTimeout = TimeSpan.FromSeconds(60) }
        );
        (string Url, string Ready)[] pagesOfApps =
        [
            (mud.Origin, "td=2"),
            ($"{blazor.Origin}/counter", "button=Click me"),
            ($"{blazor.Origin}/signup", "form input"),
            (pages.UrlOf("chat?transport=WebSockets&user=ann"), "output=connected"),
            (pages.UrlOf($"tiptap?server=ws://127.0.0.1:{hocuspocus.Port}&document=chains&user=ann"), "output=synced"),
            (pages.UrlOf("monaco"), ".view-line"),
            (
                $"{jupyter.Origin}/lab/workspaces/chains/tree/{jupyter.NewNotebook()}?token={JupyterServer.Token}",
                ".jp-Notebook-ExecutionIndicator[data-status=idle]"
            ),
        ];

        foreach (var (url, ready) in pagesOfApps)
        {
            await LoadAsync(browser, url, ready);
            var controls = await ReadControlsAsync(browser);
            var lost = await NotFoundAsync(browser, controls, control => control.Node);
            lost.Should().BeEmpty("each chain must find its own control in {0}", url);

            await LoadAsync(browser, url, ready);
            var nodesByPath = (await ReadControlsAsync(browser)).ToLookup(each => each.Path, each => each.Node);
            lost = await NotFoundAsync(browser, controls, control => nodesByPath[control.Path].SingleOrDefault());
            TestContext.Current.TestOutputHelper!.WriteLine(
                $"{url}: {controls.Count - lost.Count} of {controls.Count} after a reload\n"
                    + string.Join(
                        '\n',
                        controls.Select(each => $"{(lost.Contains(each.Chain) ? "lost" : "    ")} {each.Chain}")
                    )
            );
            controls.Should().NotBeEmpty();
            lost.Should().HaveCountLessThanOrEqualTo(controls.Count / 10, "a reload of {0} must keep 90%", url);
        }
    }

    private static async Task LoadAsync(IBrowser browser, string url, string ready)
    {
        await browser.NavigateAsync(url);
        await browser.FindAll(ready)[0].WaitForExistAsync();
        await browser.ExecuteAsync(
            """
            () => new Promise(settled => {
              let timer = setTimeout(settled, 1000);
              new MutationObserver(() => {
                clearTimeout(timer);
                timer = setTimeout(settled, 1000);
              }).observe(document, { subtree: true, childList: true });
            }).then(() => {
              // The page must stay as it is while its chains are found and followed.
              for (let timer = setTimeout(() => {}); timer > 0; timer--) clearTimeout(timer);
              window.setTimeout = window.setInterval = window.requestAnimationFrame = () => 0;
            })
            """
        );
    }

    /// <summary>
    /// A control's path through the tree says which one it is after a reload, without using its chain.
    /// </summary>
    private static async Task<List<Control>> ReadControlsAsync(IBrowser browser)
    {
        var all = Query.Root.FindAll(Controls);
        var nodes = await ReadAsync(browser, all, Reading.Node);
        var chains = await ReadAsync(browser, all, new(Reader.BestChain, "data-testid"));
        var paths = await browser.ExecuteAsync<string[]>(
            """
            (...controls) => controls.map(function pathOf(node) {
              const parent = node.parentNode ?? node.host;
              if (!parent) return '';
              // JupyterLab's panels and pop-ups come in another order each time.
              const kindOf = each => `${each.localName}.${[...(each.classList ?? [])].find(name => /^jp-[A-Z]/.test(name))}`;
              const twins = [...parent.children].filter(other => kindOf(other) === kindOf(node));
              return `${pathOf(parent)}/${kindOf(node)}${twins.indexOf(node)}`;
            })
            """,
            [.. await browser.FindAll(Controls)]
        );
        return [.. nodes.Select((node, index) => new Control(node, chains[index], paths[index]))];
    }

    private static async Task<List<string>> NotFoundAsync(
        IBrowser browser,
        List<Control> controls,
        Func<Control, string?> nodeOf
    )
    {
        var lost = new List<string>();
        foreach (var control in controls)
        {
            try
            {
                var found = await ReadAsync(browser, ChainParser.Parse(control.Chain), Reading.Node);
                lost.AddRange(found is [var node] && node == nodeOf(control) ? [] : [control.Chain]);
            }
            catch (StrictSelectorException)
            {
                lost.Add(control.Chain);
            }
        }

        return lost;
    }

    private static async Task<List<string>> ReadAsync(IBrowser browser, Query query, Reading reading)
    {
        var answer = await BrowserTarget
            .Of(browser)
            .Session.Queries.RunAsync(query, new Operation.ReadAll(reading), default);
        return [.. answer.Value.EnumerateArray().Select(value => value.GetString()!)];
    }

    private sealed record Control(string Node, string Chain, string Path);
}
