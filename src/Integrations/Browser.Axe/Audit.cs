using Deque.AxeCore.Commons;

namespace Fluent.Browser.Axe;

/// <summary>One run of axe-core: a part in each frame, and then the whole in the document where it started.</summary>
internal sealed class Audit(AuditOptions options)
{
    private const int MostElementsListed = 10;

    // Under a symbol, and hidden from module loaders, so that the page and its own axe are left as they were.
    private const string Ours = "window[Symbol.for('fluent-browser.axe')]";

    private const string RunPart = $$"""
        async (root, framed, given) => {
          const axe = {{Ours}};
          const known = axe.getRules();
          const unknown = [
            ...given.disabledRules.filter(id => !known.some(rule => rule.ruleId === id)),
            ...given.tags.filter(tag => !known.some(rule => rule.tags.includes(tag))),
          ];
          if (unknown.length) return { unknown };
          const settings = { rules: Object.fromEntries(given.disabledRules.map(id => [id, { enabled: false }])) };
          if (given.tags.length) settings.runOnly = { type: 'tag', values: given.tags };
          const include = root === document.documentElement ? [] : [root];
          const context = framed ? JSON.parse(framed) : { include, exclude: given.exclude };
          const frames = axe.utils.getFrameContexts(context, settings).map(({ frameSelector, frameContext }) => ({
            element: axe.utils.shadowSelect(frameSelector),
            context: JSON.stringify(frameContext),
          }));
          return { frames, settings: JSON.stringify(settings), result: JSON.stringify(await axe.runPartial(context, settings)) };
        }
        """;

    private const string Finish = $$"""
        async (_, parts, settings) => {
          const { violations } = await {{Ours}}.finishRun(parts.map(part => JSON.parse(part)), JSON.parse(settings));
          return violations.map(({ id, impact, help, helpUrl, nodes }) => ({
            id, impact, help, helpUrl: helpUrl.split('?')[0], elements: nodes.map(node => node.target.flat().join(' >> ')),
          }));
        }
        """;

    private static readonly Lazy<string> Installer = new(() =>
        $$"""
            () => {
              const pagesOwn = Object.getOwnPropertyDescriptor(window, 'axe');
              let define, module;
              {{new BundledAxeScriptProvider().GetScript()}}
              ;{{Ours}} = window.axe;
              delete window.axe;
              if (pagesOwn) Object.defineProperty(window, 'axe', pagesOwn);
            }
            """
    );

    private readonly List<string> _results = [];

    /// <exception cref="ArgumentException">Axe has no such rule or tag.</exception>
    public async Task<MatchResult> RunAsync(IElement root)
    {
        var top = await RunInAsync(root, null).ConfigureAwait(false);
        var violations = await root.ExecuteAsync<Violation[]>(Finish, [_results, top.Settings]).ConfigureAwait(false);
        return new MatchResult(violations.Length == 0, $"{violations.Length} broken rule(s)")
        {
            Details = violations.Length == 0 ? null : string.Join('\n', violations.SelectMany(Describe)),
        };
    }

    private static IEnumerable<string> Describe(Violation violation)
    {
        yield return $"{violation.Id} ({violation.Impact}): {violation.Help}. {violation.HelpUrl}";
        foreach (var element in violation.Elements.Take(MostElementsListed))
        {
            yield return $"  {element}";
        }

        if (violation.Elements.Length > MostElementsListed)
        {
            yield return $"  and {violation.Elements.Length - MostElementsListed} more";
        }
    }

    /// <summary>Axe wants the results depth first.</summary>
    /// <param name="context">What axe said of a frame in the document around it.</param>
    private async Task<Part> RunInAsync(IElement root, string? context)
    {
        if (!await root.ExecuteAsync<bool>($"() => Boolean({Ours})").ConfigureAwait(false))
        {
            await root.ExecuteAsync(Installer.Value).ConfigureAwait(false);
        }

        var part = await root.ExecuteAsync<Part>(RunPart, [context, options]).ConfigureAwait(false);
        if (part.Unknown is [var name, ..])
        {
            throw new ArgumentException($"Axe has no rule or tag \"{name}\".");
        }

        _results.Add(part.Result);
        foreach (var frame in part.Frames)
        {
            await RunInAsync(frame.Element.Frame().Find(":root"), frame.Context).ConfigureAwait(false);
        }

        return part;
    }

    private sealed record Part(string[]? Unknown, Frame[] Frames, string Settings, string Result);

    private sealed record Frame(IElement Element, string Context);

    private sealed record Violation(string Id, string Impact, string Help, string HelpUrl, string[] Elements);
}
