using System.Collections.Concurrent;
using Nito.Disposables;

namespace Fluent.Browser.Client;

/// <summary>Listens for the first response to a kind of request, and remembers the rest for its error.</summary>
internal sealed class ResponseWait : IDisposable
{
    private const int MostListed = 10;

    private readonly Session _session;
    private readonly RequestFilter _filter;
    private readonly TaskCompletionSource<NetworkResponse> _arrival = new(
        TaskCreationOptions.RunContinuationsAsynchronously
    );
    private readonly ConcurrentQueue<NetworkRequest> _requests = new();
    private readonly ConcurrentDictionary<NetworkRequest, string> _outcomes = new();
    private readonly CollectionDisposable _subscriptions;

    public ResponseWait(Session session, RequestFilter filter)
    {
        _session = session;
        _filter = filter;
        _subscriptions = CollectionDisposable.Create(
            session.Watch<NetworkRequest>(_requests.Enqueue),
            session.Watch<RequestFailed>(failure => _outcomes[failure.Request.Unmasked] = failure.Reason),
            session.Watch<NetworkResponse>(OnResponse)
        );
    }

    public Task<NetworkResponse> WaitAsync(CancellationToken cancellationToken)
    {
        var timeout = _session.Timeouts.Wait;
        return Deadline.LimitAsync(timeout, _ => _arrival.Task, () => TimedOut(timeout), cancellationToken);
    }

    public void Dispose() => _subscriptions.Dispose();

    private bool Takes(NetworkRequest request) => _filter.Takes(request.Method, request.Unmasked.Url);

    private void OnResponse(NetworkResponse response)
    {
        _outcomes[response.Request.Unmasked] = $"{response.Status}";
        if (Takes(response.Request) && !response.Request.IsPreflight)
        {
            _arrival.TrySetResult(response);
        }
    }

    private WaitTimeoutException TimedOut(TimeSpan timeout)
    {
        var lines = _requests
            .OrderBy(Takes)
            .TakeLast(MostListed)
            .Select(request => $"\n    {request}: {_outcomes.GetValueOrDefault(request.Unmasked, "no response yet")}");
        var among = _requests.Count > MostListed ? ", among them" : "";
        var seen = _requests.IsEmpty
            ? "No request was sent."
            : $"Requests seen: {_requests.Count}{among}{string.Concat(lines)}";
        return new($"No response to {_filter} came within {Deadline.Describe(timeout)}.\n  {seen}");
    }
}
