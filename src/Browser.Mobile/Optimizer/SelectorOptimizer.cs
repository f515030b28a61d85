using System.Runtime.CompilerServices;
using Fluent.Browser.Mobile.Optimizer;
using Nito.Disposables;

namespace Fluent.Browser.Mobile;

/// <summary>
/// Times the XPath look-ups of iOS sessions, and finds a native selector to write for each. It only watches: tests get
/// the XPath's own element.
/// </summary>
/// <remarks>
/// The first look-up that finds something, for each XPath and call site, takes longer: it waits for a page source and
/// one more look-up. One optimizer can watch many sessions at once.
/// </remarks>
/// <example><code>
/// var optimizer = new SelectorOptimizer();
/// using var watching = optimizer.Watch(phone);
/// await phone.Find("//XCUIElementTypeButton[@label='Log in']").TapAsync();
/// Console.WriteLine(optimizer.GetReport());
/// </code></example>
public sealed class SelectorOptimizer
{
    private readonly Lock _gate = new();
    private readonly OrderedDictionary<XPathUse, Tally> _tallies = [];

    /// <summary>
    /// Records a session's XPath look-ups in its native context, until the result is disposed. A browser's session has
    /// none.
    /// </summary>
    /// <param name="test">The test that the report should name for them.</param>
    public IDisposable Watch(IBrowser app, string? test = null)
    {
        var session = CommandProxy.TargetOf<BrowserTarget>(app, nameof(app)).Session;
        var sites = new ConditionalWeakTable<CommandCall, string?>();
        return session.Driver.Feature<AppDriver>() is null
            ? NoopDisposable.Instance
            : new CollectionDisposable(
                session.Events.Subscribe<CommandStarted>(RememberSite, removable: false),
                session.Events.Subscribe<Lookup>(
                    lookup =>
                        lookup.Locator.Strategy == Locator.XPath
                            ? RecordAsync(lookup, SiteOf(CommandCall.Current), test)
                            : Task.CompletedTask,
                    removable: false
                )
            );

        // Only at a command's start is its caller still on the stack.
        Task RememberSite(CommandStarted started)
        {
            sites.AddOrUpdate(started.Call, CallingLine.Find());
            return Task.CompletedTask;
        }

        string? SiteOf(CommandCall? call) =>
            call is null ? null
            : sites.TryGetValue(call, out var site) && site is not null ? site
            : SiteOf(call.Parent);
    }

    /// <summary>Gives what has been recorded so far.</summary>
    public SelectorReport GetReport()
    {
        lock (_gate)
        {
            return SelectorReport.Of(_tallies);
        }
    }

    private async Task RecordAsync(Lookup lookup, string? site, string? test)
    {
        var secrets = lookup.Screen.Host.Secrets;
        var use = new XPathUse(secrets.Mask(lookup.Locator.Value), lookup.All, lookup.Scope is not null, site);
        Tally tally;
        lock (_gate)
        {
            _tallies.TryAdd(use, new Tally());
            tally = _tallies[use];
            if (!tally.Count(lookup, Mask(test)))
            {
                return;
            }
        }

        // Now, while the screen is as the XPath saw it.
        var verdict = await LiveCheck.RunAsync(lookup, lookup.Screen.Host.Closed).ConfigureAwait(false);
        lock (_gate)
        {
            tally.Verdict = verdict with { Selector = Mask(verdict.Selector), Note = Mask(verdict.Note) };
        }

        string? Mask(string? text) => text is null ? null : secrets.Mask(text);
    }
}
