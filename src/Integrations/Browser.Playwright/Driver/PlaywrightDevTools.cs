using System.Collections.Concurrent;
using System.Reflection;
using Nito.Disposables;

namespace Fluent.Browser.Playwright;

/// <summary>DevTools sessions of our own with a Chromium's pages, for what Playwright has no call for.</summary>
internal sealed class PlaywrightDevTools(PlaywrightDriver driver) : IRawDevTools, ICpuThrottling
{
    // Found by name, since newer versions of Playwright have added a parameter, and dropped the method without it.
    private static readonly MethodInfo SendMethod = typeof(ICDPSession)
        .GetMethods()
        .First(method => method.Name == nameof(ICDPSession.SendAsync));

    private readonly ConcurrentDictionary<PlaywrightWindow, Lazy<Task<ICDPSession>>> _sessions = new();
    private readonly Lock _lock = new();
    private readonly OrderedDictionary<string, Func<PlaywrightWindow, CancellationToken, Task>> _settings = [];

    public async Task<JsonElement> SendAsync(
        IWindow window,
        string method,
        JsonObject parameters,
        CancellationToken cancellationToken
    )
    {
        var session = await SessionOfAsync((PlaywrightWindow)window, cancellationToken).ConfigureAwait(false);
        var arguments = parameters.Deserialize<Dictionary<string, object>>();
        try
        {
            return await driver
                .Host.CallAsync(method, parameters, () => Send(session, method, arguments), cancellationToken)
                .ConfigureAwait(false)
                ?? Json.Parse("{}");
        }
        catch (ProtocolException error) when (error.Mentions("wasn't found", "Invalid "))
        {
            throw new ProtocolException(
                error.Mentions("wasn't found") ? "unknown command" : "invalid argument",
                error.Message
            );
        }
    }

    public async Task<IAsyncDisposable?> SubscribeAsync(string name, CancellationToken cancellationToken)
    {
        await SetAsync(name, ListenAsync, cancellationToken).ConfigureAwait(false);
        return null;

        async Task ListenAsync(PlaywrightWindow window, CancellationToken token)
        {
            var source = (await SessionOfAsync(window, token).ConfigureAwait(false)).Event(name);

            // Taken off first, so that a second subscription does not double it.
            source.OnEvent -= Report;
            source.OnEvent += Report;
        }
    }

    public Task ThrottleCpuAsync(double slowdown, CancellationToken cancellationToken) =>
        SetAsync("Emulation.setCPUThrottlingRate", new JsonObject { ["rate"] = slowdown }, cancellationToken);

    /// <summary>Sends a command to every page, and to each later one as it opens.</summary>
    public Task SetAsync(string method, JsonObject parameters, CancellationToken cancellationToken)
    {
        var text = Json.ToText(parameters);
        return SetAsync(
            method,
            (window, token) => SendAsync(window, method, JsonNode.Parse(text)!.AsObject(), token),
            cancellationToken
        );
    }

    public async Task AdoptAsync(PlaywrightWindow window)
    {
        Func<PlaywrightWindow, CancellationToken, Task>[] settings;
        lock (_lock)
        {
            settings = [.. _settings.Values];
        }

        foreach (var apply in settings)
        {
            await apply(window, CancellationToken.None).ConfigureAwait(false);
        }
    }

    private static Task<JsonElement?> Send(ICDPSession session, string method, Dictionary<string, object>? arguments)
    {
        object?[] values = [method, arguments, .. SendMethod.GetParameters().Skip(2).Select(_ => Type.Missing)];
        return (Task<JsonElement?>)SendMethod.Invoke(session, BindingFlags.DoNotWrapExceptions, null, values, null)!;
    }

    private async Task SetAsync(
        string key,
        Func<PlaywrightWindow, CancellationToken, Task> apply,
        CancellationToken cancellationToken
    )
    {
        // Only what the open pages have accepted is kept for later ones.
        var open = driver.Windows;
        await Task.WhenAll(open.Select(window => apply(window, cancellationToken))).ConfigureAwait(false);
        lock (_lock)
        {
            _settings[key] = apply;
        }

        await Task.WhenAll(driver.Windows.Except(open).Select(window => apply(window, cancellationToken)))
            .ConfigureAwait(false);
    }

    private void Report(object? source, JsonElement? parameters) =>
        driver.Host.RawEvents.Report(((ICDPSessionEvent)source!).EventName, parameters ?? default);

    private Task<ICDPSession> SessionOfAsync(PlaywrightWindow window, CancellationToken cancellationToken) =>
        _sessions.GetOrAdd(window, _ => new(() => AttachAsync(window))).Value.WaitAsync(cancellationToken);

    private async Task<ICDPSession> AttachAsync(PlaywrightWindow window)
    {
        var session = await driver
            .Host.CallAsync(
                "BrowserContext.newCDPSession",
                null,
                () => driver.Context.NewCDPSessionAsync(window.Page),
                CancellationToken.None
            )
            .ConfigureAwait(false);
        session.Close += (_, _) => _sessions.TryRemove(window, out _);
        driver.UndoAtEnd(AsyncDisposable.Create(async () => await session.DetachAsync().IgnoringFailure()));
        return session;
    }
}
