using System.Collections.Immutable;
using System.Diagnostics;
using Microsoft.Extensions.Logging;
using Nito.Disposables;

namespace Fluent.Browser.Client;

/// <summary>
/// One session's registry, and the way down that every command takes: events, hooks, overwrites, and the command
/// itself.
/// </summary>
[StackTraceHidden]
internal sealed class CommandPipeline
{
    /// <summary>The name to give OpenTelemetry's <c>AddSource</c>.</summary>
    public const string ActivitySourceName = "Fluent.Browser";

    private const int DeepestNesting = 100;
    private static readonly ActivitySource Activities = new(ActivitySourceName);

    private readonly Session _session;
    private readonly Registrations<Overwrite> _overwrites = new();
    private readonly Registrations<Func<CommandCall, Task>> _beforeHooks = new();
    private readonly Registrations<Func<CommandCall, CommandOutcome, Task>> _afterHooks = new();
    private CommandSet _commands;

    public CommandPipeline(Session session, ClientFactory factory)
    {
        _session = session;
        _commands = factory.Commands;
        if (session.Options.SlowMotion > TimeSpan.Zero)
        {
            _overwrites.Add(SlowMotion.Of(session.Options.SlowMotion));
        }

        foreach (var overwrite in factory.Overwrites)
        {
            _overwrites.Add(overwrite);
        }
    }

    /// <summary>For a tab, which starts with its opener's commands and overwrites, and none of its hooks.</summary>
    public CommandPipeline(Session tab, CommandPipeline opener)
    {
        _session = tab;
        _commands = opener._commands;
        foreach (var overwrite in opener._overwrites.Entries)
        {
            _overwrites.Add(overwrite.Value);
        }
    }

    public CommandSet Commands => _commands;

    public CommandHistory History { get; } = new();

    public IDisposable Add(CommandDefinition command)
    {
        ImmutableInterlocked.Update(ref _commands, commands => commands.With(command));
        return Disposable.Create(() =>
            ImmutableInterlocked.Update(ref _commands, commands => commands.Without(command))
        );
    }

    public IDisposable Add(Overwrite overwrite) => _overwrites.Add(overwrite);

    public IDisposable AddBeforeHook(Func<CommandCall, Task> hook) => _beforeHooks.Add(hook);

    public IDisposable AddAfterHook(Func<CommandCall, CommandOutcome, Task> hook) => _afterHooks.Add(hook);

    public async Task<object?> RunAsync(
        string name,
        CommandTarget target,
        IReadOnlyList<object?> arguments,
        CommandBody body,
        CommandTraits traits,
        CancellationToken cancellationToken
    )
    {
        _session.Lifetime.ThrowIfClosed();
        var outer = EventScope.Current;
        var call = new CommandCall(name, target, CommandCall.Current)
        {
            Arguments = arguments,
            Traits = traits,
            CancellationToken = cancellationToken,
        };
        if (call.Depth > DeepestNesting)
        {
            throw new BrowserException(
                $"Commands are nested more than {DeepestNesting} deep at \"{name}\". "
                    + "An overwrite must call next(call), and not the command again."
            );
        }

        EventScope.EnterCommand(holdsSecret: RememberSecrets(arguments));
        CommandCall.Current = call;
        using var activity = Activities.StartActivity(name);
        if (!outer.IsSilent)
        {
            await BeforeAsync(call).ConfigureAwait(false);
        }

        var started = Stopwatch.GetTimestamp();
        var step = outer.IsSilent ? null : History.Begin(call, started);
        object? result = null;
        Exception? error = null;
        try
        {
            result = await RunOverwritesAsync(call, body).ConfigureAwait(false);
            return result;
        }
        catch (Exception thrown)
        {
            error = _session.Secrets.Mask(thrown);
            throw;
        }
        finally
        {
            var duration = Stopwatch.GetElapsedTime(started);
            step?.End(duration, error);
            Record(call, error, duration, activity);
            if (!outer.IsSilent)
            {
                await AfterAsync(call, result, error, duration).ConfigureAwait(false);
            }
        }
    }

    private static async Task<object?> RunWithinTimeoutAsync(
        CommandCall call,
        CommandBody body,
        CancellationToken cancellationToken
    )
    {
        Task<object?>? running = null;
        var deadline = new Deadline(call.Target.Session.Timeouts.Wait).Extended(Deadline.Grace);
        try
        {
            await deadline
                .EnforceWithUndoAsync(
                    token => running = body(call, token),
                    () => QueryErrors.NoAnswer(Query.Root, deadline.Limit),
                    cancellationToken
                )
                .ConfigureAwait(false);
        }
        catch when (running is { IsCompletedSuccessfully: true })
        {
            // It was done before it heard of the end. Its effect stays, so the caller needs the result that undoes it.
        }

        return await running!.ConfigureAwait(false);
    }

    private Task<object?> RunOverwritesAsync(CommandCall call, CommandBody body) =>
        _overwrites.Entries.IsEmpty ? RunBodyAsync(call, body) : Compose(call.Name, body)(call);

    private CommandDelegate Compose(string name, CommandBody body)
    {
        CommandDelegate chain = call =>
        {
            RememberSecrets(call.Arguments);
            return RunBodyAsync(call, body);
        };
        foreach (var entry in _overwrites.Entries.Where(entry => entry.Value.Reaches(name)))
        {
            var next = chain;
            chain = call => entry.Value.Middleware(call, next);
        }

        return chain;
    }

    private Task<object?> RunBodyAsync(CommandCall call, CommandBody body) =>
        _session.Lifetime.RunAsync(
            static (state, token) =>
                state.call.Traits.HasFlag(CommandTraits.NeedsAnAnswer)
                    ? RunWithinTimeoutAsync(state.call, state.body, token)
                    : state.body(state.call, token),
            (call, body),
            call.CancellationToken
        );

    private Task BeforeAsync(CommandCall call)
    {
        if (_session.Events.HasListeners<CommandStarted>())
        {
            _session.Events.Emit(new CommandStarted(call));
        }

        return _beforeHooks.Entries.IsEmpty
            ? Task.CompletedTask
            : RunHooksAsync(_beforeHooks, call, static (hook, call) => hook(call));
    }

    private async ValueTask AfterAsync(CommandCall call, object? result, Exception? error, TimeSpan duration)
    {
        if (_afterHooks.Entries.IsEmpty && !_session.Events.HasListeners<CommandEnded>())
        {
            return;
        }

        var ended = new CommandEnded(call, new CommandOutcome(_session.Secrets.MaskValue(result), error, duration));
        await RunHooksAsync(_afterHooks, ended, static (hook, ended) => hook(ended.Call, ended.Outcome))
            .ConfigureAwait(false);
        _session.Events.Emit(ended);
    }

    private Task RunHooksAsync<THook, TState>(
        Registrations<THook> hooks,
        TState state,
        Func<THook, TState, Task> run
    ) =>
        Task.WhenAll(
            hooks.Entries.Select(async hook =>
            {
                EventScope.Silence();
                try
                {
                    await run(hook.Value, state).ConfigureAwait(false);
                }
                catch (Exception error)
                {
                    _session.Events.ReportFailure(error);
                }
            })
        );

    /// <returns>Whether there were any.</returns>
    private bool RememberSecrets(IReadOnlyList<object?> arguments)
    {
        var found = false;
        for (var i = 0; i < arguments.Count; i++)
        {
            if (arguments[i] is Secret secret)
            {
                _session.Secrets.Add(secret);
                found = true;
            }
        }

        return found;
    }

    private void Record(CommandCall call, Exception? error, TimeSpan duration, Activity? activity)
    {
        var message = error is null ? null : _session.Secrets.Mask(error.Message);
        if (message is not null)
        {
            _session.Logger.CommandFailed(call, duration.TotalMilliseconds, message);
            activity?.SetStatus(ActivityStatusCode.Error, message).SetTag("error.type", error!.GetType().FullName);
        }
        else if (_session.Logger.IsEnabled(LogLevel.Debug))
        {
            _session.Logger.CommandSucceeded(call, duration.TotalMilliseconds);
        }

        activity?.SetTag("browser.session.id", _session.Driver.SessionId).SetTag("browser.command", call.ToString());
    }
}
