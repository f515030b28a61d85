namespace Fluent.Browser.Drivers.DevTools;

/// <summary>A DevTools message that is sent to each of a session's targets.</summary>
/// <param name="PagesOnly">Whether cross-site frames must not get it, since they follow their page.</param>
internal sealed record TargetSetting(string Method, JsonObject? Parameters = null, bool PagesOnly = false);

/// <summary>The settings that DevTools keeps for each target, and that we keep for the session: a new target gets them all before it runs.</summary>
internal sealed class TargetSettings
{
    private readonly Lock _lock = new();
    private readonly OrderedDictionary<string, TargetSetting> _settings = [];
    private readonly Dictionary<DevToolsTarget, Dictionary<string, Task<JsonElement>>> _replies = [];

    /// <summary>Sends a new target the settings, ahead of whatever it is sent next.</summary>
    public Task Adopt(DevToolsTarget target)
    {
        lock (_lock)
        {
            _replies[target] = [];
            return Task.WhenAll([.. _settings.Select(setting => Send(target, setting.Key, setting.Value))]);
        }
    }

    public void Forget(DevToolsTarget target)
    {
        lock (_lock)
        {
            _replies.Remove(target);
        }
    }

    /// <summary>Sends a setting to every target now, in place of the last with that key. One that the browser refuses is not kept.</summary>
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
        catch (ProtocolException)
        {
            lock (_lock)
            {
                _ = earlier is null ? _settings.Remove(key) : (_settings[key] = earlier) is not null;
            }

            throw;
        }
    }

    /// <summary>Keeps a setting from new targets, and sends each that has it the message that undoes it, made from its reply.</summary>
    public Task RemoveAsync(string key, Func<JsonElement, TargetSetting> undo)
    {
        lock (_lock)
        {
            _settings.Remove(key);
            return Task.WhenAll([.. _replies.Select(target => target.Value.Remove(key, out var reply) ? UndoAsync(target.Key, reply) : Task.CompletedTask)]);
        }

        async Task UndoAsync(DevToolsTarget target, Task<JsonElement> reply)
        {
            if (await reply.ConfigureAwait(false) is { ValueKind: JsonValueKind.Object } answered)
            {
                await SendUnlessGoneAsync(target, undo(answered)).ConfigureAwait(false);
            }
        }
    }

    private static async Task<JsonElement> SendUnlessGoneAsync(DevToolsTarget target, TargetSetting setting)
    {
        try
        {
            return await target.SendAsync(setting.Method, setting.Parameters, CancellationToken.None).ConfigureAwait(false);
        }
        catch (BrowserException error) when (error is DocumentGoneException or SessionClosedException or ProtocolException { Error: ProtocolException.NoSuchWindow })
        {
            return default;
        }
        catch (ProtocolException error) when (error.Message.Contains("already in effect", StringComparison.Ordinal))
        {
            // A locale or time zone belongs to the process, and another of the session's targets there has set it.
            return default;
        }
    }

    private Task Send(DevToolsTarget target, string key, TargetSetting setting) =>
        setting.PagesOnly && target.Parent is not null ? Task.CompletedTask : _replies[target][key] = SendUnlessGoneAsync(target, setting);
}
