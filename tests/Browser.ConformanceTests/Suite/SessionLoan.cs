using System.Collections.Concurrent;

namespace ConformanceTests.Suite;

/// <summary>
/// One test's session. Through a driver a session takes far longer to start than a test to run, so it is passed on to
/// any test that what was done with it cannot affect.
/// </summary>
internal sealed class SessionLoan
{
    // Never touched, since their tests started their own.
    private static readonly ConcurrentQueue<IBrowser> Unused = new();

    // For the classes with NeedsOnlyAPageAttribute.
    private static readonly ConcurrentQueue<IBrowser> Blank = new();

    // For tests that end at a refusal, and check nothing else.
    private static readonly ConcurrentQueue<IBrowser> Refused = new();

    private readonly IBrowser _browser;
    private readonly ConcurrentQueue<IBrowser> _source;
    private readonly ConcurrentQueue<IBrowser>? _afterUse;
    private readonly RemoteOptions _options;
    private bool _isUsed;

    private SessionLoan(
        IBrowser browser,
        ConcurrentQueue<IBrowser> source,
        ConcurrentQueue<IBrowser>? afterUse,
        RemoteOptions options
    ) => (_browser, _source, _afterUse, _options) = (browser, source, afterUse, options);

    public IBrowser Browser
    {
        get
        {
            _isUsed = true;
            return _browser;
        }
    }

    private static bool PassesOn => !BackEnd.Current.HoldsOneSession;

    public static Task<SessionLoan> TakeAsync(bool needsOnlyAPage, RemoteOptions options) =>
        TakeAsync(needsOnlyAPage ? Blank : null, options);

    public static Task DisposeSparesAsync() =>
        Task.WhenAll(Unused.Concat(Blank).Concat(Refused).Select(spare => spare.DisposeAsync().AsTask()));

    /// <summary>The loan to go on with, for a test that must be refused.</summary>
    public async Task<SessionLoan> ForRefusalAsync()
    {
        // A back end with mocks has other lasting settings too, which a test may make before it is refused.
        if (!PassesOn || _isUsed || _afterUse is not null || !BackEnd.Current.Lacks.ContainsKey(Ability.Interception))
        {
            return this;
        }

        _source.Enqueue(_browser);
        return await TakeAsync(Refused, _options);
    }

    public async Task ReturnAsync(bool hasPassed)
    {
        if (PassesOn && !_isUsed)
        {
            _source.Enqueue(_browser);
        }
        else if (PassesOn && hasPassed && _afterUse is not null)
        {
            await ClearAsync();
            _afterUse.Enqueue(_browser);
        }
        else
        {
            await _browser.DisposeAsync();
        }
    }

    private static async Task<SessionLoan> TakeAsync(ConcurrentQueue<IBrowser>? shared, RemoteOptions options) =>
        shared is not null && shared.TryDequeue(out var browser)
            ? new(browser, shared, shared, options)
            : new(
                Unused.TryDequeue(out browser)
                    ? browser
                    : await Remote.StartAsync(BackEnd.Current.Capabilities, options),
                Unused,
                shared,
                options
            );

    private async Task ClearAsync()
    {
        await _browser.SetTimeoutsAsync(new() { Wait = _options.WaitTimeout, Script = _options.WaitTimeout });
        if (_afterUse == Refused)
        {
            await _browser.ExecuteAsync(
                "navigator.serviceWorker?.getRegistrations().then(all => Promise.all(all.map(one => one.unregister())))"
            );
        }

        await _browser.NavigateAsync("about:blank");
        await _browser.PerformActionsAsync(new ActionSequence().MoveTo(0, 0));
    }
}
