using System.Collections.Concurrent;
using Nito.AsyncEx;
using Nito.Disposables;

namespace Fluent.Browser.Features;

/// <summary>Answers a page's call of an exposed function.</summary>
/// <param name="arguments">A JSON array, as a script's result is written.</param>
/// <returns>JavaScript for an array with the result in it.</returns>
internal delegate Task<string> ExposedFunction(JsonElement arguments);

/// <summary>The functions that a connection's pages can call: see Script/Standalone/expose.js.</summary>
internal sealed class ExposedFunctions(Session session)
{
    private readonly ConcurrentDictionary<string, ExposedFunction> _functions = new();

    // A channel lasts as long as the driver, so a name that is exposed again gets its old one.
    private readonly ConcurrentDictionary<string, AsyncLazy<string>> _channels = new();
    private readonly WorkQueue _starts = new();

    public static ExposedFunctions Of(Session session) =>
        session.Connection.State.Of(() => new ExposedFunctions(session.User));

    public async Task<IAsyncDisposable> AddAsync(
        string name,
        ExposedFunction function,
        CancellationToken cancellationToken
    )
    {
        var channels = session.Driver.Require<IPageChannels>("let a page call a function");
        var scripts = session.Driver.Require<IInitScripts>("let a page call a function");
        if (!_functions.TryAdd(name, function))
        {
            throw new ArgumentException($"A function is exposed as \"{name}\" already.", nameof(name));
        }

        IAsyncDisposable? initScript = null;
        try
        {
            var opening = _channels.GetOrAdd(name, _ =>
                new(() => OpenAsync(channels, name), AsyncLazyFlags.RetryOnFailure)
            );
            var channel = await opening.Task.WaitAsync(cancellationToken).ConfigureAwait(false);
            var installer =
                $"{PageScriptSource.Function("exposeFunction", "user-script", "expose")}({Json.Quote(name)}, {Json.Quote(channel)})";
            initScript = await scripts.AddInitScriptAsync($"{installer};", cancellationToken).ConfigureAwait(false);
            await EveryFrame.RunAsync(session, installer, cancellationToken).ConfigureAwait(false);
            return AsyncDisposable.Create(async () =>
                await RemoveAsync().WaitAsync(Deadline.Grace, CancellationToken.None).IgnoringFailure()
            );
        }
        catch
        {
            await Undo.BrieflyAsync(RemoveAsync()).ConfigureAwait(false);
            throw;
        }

        async Task RemoveAsync()
        {
            _functions.TryRemove(name, out _);
            await initScript.DisposeIfAnyAsync().ConfigureAwait(false);
            await EveryFrame
                .RunAsync(session, $"{InPage(name)}?.remove()", session.Lifetime.Closed)
                .ConfigureAwait(false);
        }
    }

    private static string InPage(string name) =>
        $"window[window.Symbol.for({Json.Quote($"fluent-browser.exposed.{name}")})]";

    private async Task<string> OpenAsync(IPageChannels channels, string name)
    {
        var channel = $"__fluentBrowser{Guid.NewGuid():N}";
        await channels.OpenChannelAsync(channel, Receive, session.Lifetime.Closed).ConfigureAwait(false);
        return channel;

        // Calls start in their order, and none on the reading thread.
        void Receive(IFrame frame, string message) =>
            _starts.Post(() =>
            {
                AnswerAsync(name, frame, message).IgnoreFailure();
                return Task.CompletedTask;
            });
    }

    private async Task AnswerAsync(string name, IFrame frame, string message)
    {
        var call = Json.Parse(message);
        var outcome = call.GetProperty("outcome");
        string answer;
        try
        {
            var function = _functions.GetValueOrDefault(name)
                ?? throw new BrowserException($"{name} is no longer exposed.");
            var arguments = outcome.Find("value") ?? throw new ArgumentException(outcome.TextOrNull("error"));
            answer = $"{await function(arguments).ConfigureAwait(false)}[0], null";
        }
        catch (Exception error)
        {
            answer = $"null, {Json.Quote(error.Message)}";
        }

        await frame
            .EvaluateAsync(
                $"({InPage(name)}?.settle({Json.Quote(call.Text("id"))}, {answer}), '')",
                session.Lifetime.Closed
            )
            .ConfigureAwait(false);
    }
}
