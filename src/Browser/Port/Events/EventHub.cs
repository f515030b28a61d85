using System.Threading.Channels;
using Microsoft.Extensions.Logging;

namespace Fluent.Browser.Port;

/// <summary>One session's subscriptions, and the delivery of events to them.</summary>
internal sealed class EventHub
{
    private readonly Registrations<Subscription> _subscriptions = new();
    private readonly Registrations<EventHub> _followers = new();
    private readonly Channel<object> _fromBrowser = Channel.CreateUnbounded<object>(
        new UnboundedChannelOptions { SingleReader = true }
    );
    private readonly ILogger _logger;
    private readonly SecretVault _secrets;
    private readonly Task _pump;

    public EventHub(ILogger logger, SecretVault secrets)
    {
        _logger = logger;
        _secrets = secrets;
        _pump = Background.Run(PumpAsync);
    }

    /// <param name="removable">
    /// False for the library's own subscriptions, which <see cref="RemoveAll"/> must leave alone.
    /// </param>
    public IDisposable Subscribe<TEvent>(Func<TEvent, Task> handler, bool once = false, bool removable = true) =>
        _subscriptions.Add(new Subscription(typeof(TEvent), payload => handler((TEvent)payload), once, removable));

    public void RemoveAll<TEvent>() =>
        _subscriptions.RemoveAll(subscription => subscription.Removable && subscription.Type == typeof(TEvent));

    public bool HasListeners<TEvent>()
    {
        foreach (var entry in _subscriptions.Entries)
        {
            if (entry.Value.Type.IsAssignableFrom(typeof(TEvent)))
            {
                return true;
            }
        }

        foreach (var follower in _followers.Entries)
        {
            if (follower.Value.HasListeners<TEvent>())
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Runs the synchronous part of each handler now.</summary>
    public void Emit(object payload) => _ = EmitAsync(payload);

    /// <summary>Like <see cref="Emit"/>; the task ends, and never fails, when the handlers have ended.</summary>
    public Task EmitAsync(object payload)
    {
        List<Task>? running = null;
        payload = payload is IMayHoldSecrets sensitive && !_secrets.IsEmpty ? sensitive.Masked(_secrets) : payload;
        foreach (var entry in _subscriptions.Entries)
        {
            // Of two events that race for a subscription meant for one, the one that removes it gets it.
            var isTaken =
                entry.Value.Type.IsInstanceOfType(payload) && (!entry.Value.Once || _subscriptions.Remove(entry));
            if (isTaken && DeliverAsync(entry.Value, payload) is { IsCompleted: false } delivery)
            {
                running ??= [];
                running.Add(delivery);
            }
        }

        return running is null ? Task.CompletedTask : Task.WhenAll(running);
    }

    /// <summary>
    /// Like <see cref="EmitAsync"/>, for an event of an internal type, which a user who listens for every object must
    /// not get.
    /// </summary>
    public Task EmitInsideAsync(object payload) =>
        Task.WhenAll(
            _subscriptions
                .Entries.Where(entry => entry.Value.Type == payload.GetType())
                .Select(entry => DeliverAsync(entry.Value, payload))
        );

    /// <summary>Queues an event, for a caller that handlers must never hold up.</summary>
    public void Post(object payload)
    {
        _fromBrowser.Writer.TryWrite(payload);
        foreach (var follower in _followers.Entries)
        {
            follower.Value.Post(payload);
        }
    }

    /// <summary>Passes the browser's events on to the hub of one of this session's tabs.</summary>
    public IDisposable ShareWith(EventHub follower) => _followers.Add(follower);

    /// <summary>Like <see cref="EmitAsync"/>, for an event of the browser, which the session's tabs get too.</summary>
    public Task EmitToAllAsync(object payload) =>
        Task.WhenAll([EmitAsync(payload), .. _followers.Entries.Select(follower => follower.Value.EmitAsync(payload))]);

    /// <summary>Ends when what is queued now has been handed to the handlers.</summary>
    public Task DrainAsync()
    {
        var marker = new Marker();
        return _fromBrowser.Writer.TryWrite(marker) ? marker.Task : _pump;
    }

    public void ReportFailure(Exception error)
    {
        LogFailure(error);
        Emit(new HookFailed(_secrets.Mask(error)));
    }

    /// <summary>Delivers what is queued, and then no more.</summary>
    public void Complete() => _fromBrowser.Writer.TryComplete();

    private async Task PumpAsync()
    {
        await foreach (var payload in _fromBrowser.Reader.ReadAllAsync().ConfigureAwait(false))
        {
            if (payload is Marker marker)
            {
                marker.SetResult();
            }
            else if (payload is IInsideEvent)
            {
                _ = EmitInsideAsync(payload);
            }
            else
            {
                Emit(payload);
            }
        }
    }

    private async Task DeliverAsync(Subscription subscription, object payload)
    {
        if (payload is ICommandEvent)
        {
            EventScope.Silence();
        }
        else if (payload is ProtocolRequest or ProtocolResponse)
        {
            EventScope.SilenceProtocol();
        }

        try
        {
            await subscription.Handler(payload).ConfigureAwait(false);
        }
        catch (Exception error) when (payload is HookFailed)
        {
            LogFailure(error);
        }
        catch (Exception error)
        {
            ReportFailure(error);
        }
    }

    private void LogFailure(Exception error) => _logger.HookFailed(error.ToString());

    private sealed record Subscription(Type Type, Func<object, Task> Handler, bool Once, bool Removable);

    private sealed class Marker() : TaskCompletionSource(TaskCreationOptions.RunContinuationsAsynchronously);
}
