using System.Collections.Concurrent;
using System.Diagnostics;

namespace Fluent.Browser.Testing;

/// <summary>Follows a test's commands: records them, shows them to services, and stops them when time is up.</summary>
[StackTraceHidden]
internal sealed class CommandWatcher(TestScope scope)
{
    private readonly ConcurrentDictionary<CommandCall, TestCommandStarted> _running = new(
        ReferenceEqualityComparer.Instance
    );

    private readonly ConcurrentDictionary<string, bool> _awaitedLogIns = new();

    public void Watch(IBrowser browser, string? user)
    {
        BrowserTarget.Of(browser).Client.Pipeline.Add(new Overwrite(null, LimitAsync));
        browser.BeforeCommand(call => BeforeAsync(call, user));
        browser.AfterCommand(AfterAsync);
    }

    /// <summary>Waits for a user's log-in, so that a time-out can name it.</summary>
    public async Task<T> AwaitLogInAsync<T>(string user, Task<T> logIn)
    {
        _awaitedLogIns[user] = true;
        try
        {
            return await logIn.ConfigureAwait(false);
        }
        finally
        {
            _awaitedLogIns.TryRemove(user, out _);
        }
    }

    /// <summary>A sentence with a leading space.</summary>
    public string DescribeRunning()
    {
        if (_awaitedLogIns.Keys.Order().ToList() is [_, ..] users)
        {
            return $" It was waiting for the log-in of {string.Join(" and ", users.Select(Json.Quote))}.";
        }

        var commands = _running.Values.Select(started => started.Command).OrderBy(command => command.Start).ToList();
        var innermost = commands
            .Where(command => !commands.Exists(other => other.Parent == command))
            .Select(WithCallers)
            .ToList();
        return innermost.Count == 0
            ? " No command was running."
            : $" It was running {string.Join(" and ", innermost)}.";

        static string WithCallers(CommandReport command) =>
            command.Parent is null ? $"{command}" : $"{command} in {WithCallers(command.Parent)}";
    }

    private async Task<object?> LimitAsync(CommandCall call, CommandDelegate next)
    {
        if (scope.Limit is not { } limit)
        {
            return await next(call).ConfigureAwait(false);
        }

        Failures.ThrowIfAny(limit.Failure);
        using var either = CancellationTokenSource.CreateLinkedTokenSource(call.CancellationToken, limit.Token);
        try
        {
            // A custom command may ignore its token.
            return await next(call with { CancellationToken = either.Token })
                .WaitAsync(either.Token)
                .ConfigureAwait(false);
        }
        catch (OperationCanceledException) when (limit.Failure is { } failure)
        {
            throw failure;
        }
        catch (OperationCanceledException error) when (call.CancellationToken.IsCancellationRequested)
        {
            throw new OperationCanceledException(error.Message, error, call.CancellationToken);
        }
    }

    private Task BeforeAsync(CommandCall call, string? user)
    {
        var parent = call.Parent is null ? null : _running.GetValueOrDefault(call.Parent)?.Command;
        var started = _running[call] = new TestCommandStarted(
            scope.Output.Attempt,
            new CommandReport(call.Name, ReportText.Short(call.ToString()), user, parent)
        );
        scope.Run.Journal.Record(started);
        return scope.Run.Services.BeforeAsync(
            nameof(BrowserService.BeforeCommandAsync),
            started.Attempt,
            (service, token) => service.BeforeCommandAsync(scope.Test, call, token)
        );
    }

    private async Task AfterAsync(CommandCall call, CommandOutcome outcome)
    {
        if (!_running.TryRemove(call, out var started))
        {
            return;
        }

        var command = started.Command;
        command.Result = outcome.Result is null ? null : ReportText.Short(ReportText.Show(outcome.Result));
        command.Error = outcome.Error is null ? null : new ErrorReport(outcome.Error);
        command.End = DateTimeOffset.UtcNow;
        scope.Run.Journal.Record(new TestCommandEnded(started.Attempt, command));
        if (call.Name == "Screenshot" && outcome.Result is byte[] png)
        {
            await scope
                .Output.TryAsync(command.Text, () =>
                    scope.Output.SaveScreenshotAsync(
                        AttachmentKind.Screenshot,
                        command.User is null ? "Screenshot" : $"Screenshot of {command.User}",
                        png
                    )
                )
                .ConfigureAwait(false);
        }

        await scope
            .Run.Services.AfterAsync(nameof(BrowserService.AfterCommandAsync), started.Attempt, (service, token) =>
                service.AfterCommandAsync(scope.Test, call, outcome, token)
            )
            .ConfigureAwait(false);
    }
}
