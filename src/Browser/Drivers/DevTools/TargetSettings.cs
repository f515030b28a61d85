namespace Fluent.Browser.Drivers.DevTools;

/// <summary>A DevTools message that is sent to each of a session's targets.</summary>
/// <param name="Reach">The kinds of target that get it.</param>
internal sealed record TargetSetting(
    string Method,
    JsonObject? Parameters = null,
    TargetKinds Reach = TargetKinds.Documents
);

/// <summary>
/// The settings that DevTools keeps for each target, and that we keep for the session: a new target gets them all
/// before it runs.
/// </summary>
internal sealed class TargetSettings
{
    // A worker may be busy for good, or blocked in Atomics.wait, and gets its messages when it is free.
    private static readonly TimeSpan WorkerPatience = TimeSpan.FromSeconds(1);

    private readonly Lock _lock = new();
    private readonly OrderedDictionary<string, TargetSetting> _settings = [];
    private readonly Dictionary<DevToolsAttachment, Dictionary<string, Task<JsonElement>>> _replies = [];

    /// <summary>Sends a new target the settings, ahead of whatever it is sent next.</summary>
    public Task Adopt(DevToolsAttachment target)
    {
        lock (_lock)
        {
            _replies[target] = [];
            return Task.WhenAll([.. _settings.Select(setting => Send(target, setting.Key, setting.Value))]);
        }
    }

    public void Forget(DevToolsAttachment target)
    {
        lock (_lock)
        {
            _replies.Remove(target);
        }
    }

    /// <summary>
    /// Sends a setting to every target now, in place of the last with that key. One that the browser refuses is not
    /// kept.
    /// </summary>
    public async Task SetAsync(TargetSetting setting, CancellationToken cancellationToken, string? key = null)
    {
        key ??= setting.Method;
        Task sent;
        TargetSetting? earlier;
        lock (_lock)
        {
            earlier = _settings.GetValueOrDefault(key);
            _settings[key] = setting;
            sent = Task.WhenAll([.. _replies.Keys.Select(target => Send(target, key, setting))]);
        }

        try
        {
            await sent.WaitAsync(cancellationToken).ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.Error != ProtocolException.Timeout)
        {
            lock (_lock)
            {
                if (earlier is null)
                {
                    _settings.Remove(key);
                }
                else
                {
                    _settings[key] = earlier;
                }
            }

            throw;
        }
    }

    /// <summary>
    /// Keeps a setting from new targets, and sends each that has it the message that undoes it, made from its reply.
    /// </summary>
    public Task RemoveAsync(string key, Func<JsonElement, TargetSetting> undo)
    {
        lock (_lock)
        {
            _settings.Remove(key);
            return Task.WhenAll([
                .. _replies.Select(target =>
                    target.Value.Remove(key, out var reply) ? UndoAsync(target.Key, reply) : Task.CompletedTask
                ),
            ]);
        }

        async Task UndoAsync(DevToolsAttachment target, Task<JsonElement> reply)
        {
            if (await reply.ConfigureAwait(false) is { ValueKind: JsonValueKind.Object } answered)
            {
                await SendUnlessGoneAsync(target, undo(answered)).ConfigureAwait(false);
            }
        }
    }

    private static Task<JsonElement> StartSending(DevToolsAttachment target, TargetSetting setting)
    {
        // The caller may hold the lock, which the thread that reads for all sessions needs.
        using var deferral = EventScope.DeferHandlers();
        return target.SendAsync(setting.Method, setting.Parameters, CancellationToken.None);
    }

    private static async Task<JsonElement> SendUnlessGoneAsync(DevToolsAttachment target, TargetSetting setting)
    {
        try
        {
            return await StartSending(target, setting).ConfigureAwait(false);
        }
        catch (BrowserException error)
            when (error
                    is DocumentGoneException
                        or SessionClosedException
                        or ProtocolException { Error: ProtocolException.NoSuchWindow }
            )
        {
            return default;
        }
        catch (ProtocolException error) when (error.Message.Contains("already in effect", StringComparison.Ordinal))
        {
            // A locale or time zone belongs to the process, and another of the session's targets there has set it.
            return default;
        }
    }

    /// <summary>
    /// Which commands a worker knows depends on its kind and on the browser's version, so a refusal is no failure.
    /// </summary>
    private static async Task SendToWorkerAsync(DevToolsAttachment worker, TargetSetting setting)
    {
        Task sent = StartSending(worker, setting);
        sent.IgnoreFailure();
        await sent.WaitAsync(WorkerPatience).IgnoringFailure();
    }

    private Task Send(DevToolsAttachment target, string key, TargetSetting setting)
    {
        if (!setting.Reach.HasFlag(target.Kind))
        {
            return Task.CompletedTask;
        }

        if (target is DevToolsWorker)
        {
            return SendToWorkerAsync(target, setting);
        }

        var reply = SendUnlessGoneAsync(target, setting);
        _replies[target][key] = reply;
        return reply;
    }
}
