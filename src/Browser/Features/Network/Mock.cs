using Fluent.Browser.Drivers.Messaging;

namespace Fluent.Browser.Features;

/// <summary>Gives a request's response, or null if it has dealt with the request in another way.</summary>
internal delegate Task<MockResponse?> MockAnswer(HeldRequest request);

/// <summary>What one mock has seen, and how it will answer.</summary>
internal sealed class Mock(Session session, RequestFilter filter, Func<Mock, Task> remove) : IMock
{
    // It goes to the browser in base64, in one message with its headers.
    private const int LargestBody = (IMessageChannel.MaxOutgoingLength / 4 * 3) - 100_000;

    private readonly StateMonitor _monitor = new();
    private readonly List<NetworkRequest> _calls = [];
    private readonly Queue<MockAnswer> _once = new();
    private MockAnswer? _lasting;

    public Session Session => session;

    public RequestFilter Filter => filter;

    public TimeSpan Wait { get; private set; }

    public bool HasAnswer => _monitor.Read(() => _lasting is not null || _once.Count > 0);

    public IReadOnlyList<NetworkRequest> Calls => _monitor.Read<IReadOnlyList<NetworkRequest>>(() => [.. _calls]);

    public void Respond(MockResponse response) => AnswerWith(Fixed(response));

    public void Respond(Func<NetworkRequest, Task<MockResponse>> respond)
    {
        ArgumentNullException.ThrowIfNull(respond);
        AnswerWith(async request => Given(await respond(request.Shown).ConfigureAwait(false)));
    }

    public void RespondOnce(MockResponse response) => _monitor.Change(() => _once.Enqueue(Fixed(response)));

    public void ChangeResponse(Func<MockResponse, Task<MockResponse>> change)
    {
        ArgumentNullException.ThrowIfNull(change);
        session.Driver.Require<IResponseFetching>("change the server's response", "DevTools or Playwright");
        AnswerWith(async request =>
            await request.FetchAsync().ConfigureAwait(false) is { } real
                ? Given(await change(real).ConfigureAwait(false))
                : null
        );
    }

    public void ChangeRequest(Func<NetworkRequest, RequestChanges> change)
    {
        ArgumentNullException.ThrowIfNull(change);
        AnswerWith(request =>
            request.ContinueAsync(
                change(request.Shown.Unmasked)
                    ?? throw new InvalidOperationException("A mock's handler gave null in place of changes.")
            )
        );
    }

    public void Abort() => AnswerWith(request => request.AbortAsync());

    public void Delay(TimeSpan delay) => Wait = Deadline.Checked(delay);

    public void Reset() =>
        _monitor.Change(() =>
        {
            _calls.Clear();
            _once.Clear();
            _lasting = null;
            Wait = TimeSpan.Zero;
        });

    public ValueTask DisposeAsync() => new(remove(this));

    public void AnswerWith(MockAnswer answer) => _monitor.Change(() => _lasting = answer);

    /// <summary>Records a request and, in the same step, takes the answer for it if one is wanted.</summary>
    public MockAnswer? Record(NetworkRequest request, bool wantsAnswer)
    {
        MockAnswer? answer = null;
        _monitor.Change(() =>
        {
            _calls.Add(request);
            answer =
                !wantsAnswer ? null
                : _once.TryDequeue(out var next) ? next
                : _lasting;
        });
        return answer;
    }

    /// <summary>Waits until the number of calls is another, or the patience ends.</summary>
    public ValueTask UntilCallsDifferAsync(int count, TimeSpan patience, CancellationToken cancellationToken) =>
        _monitor.UntilAsync(() => _calls.Count != count, patience, cancellationToken);

    public override string ToString() => $"Mock({Json.Quote($"{filter}")})";

    private static MockAnswer Fixed(MockResponse response)
    {
        ArgumentNullException.ThrowIfNull(response);
        Sendable(response);
        return _ => Task.FromResult<MockResponse?>(response);
    }

    private static MockResponse Given(MockResponse? response) =>
        Sendable(response ?? throw new InvalidOperationException("A mock's handler gave null in place of a response."));

    private static MockResponse Sendable(MockResponse response) =>
        response.Body.Length <= LargestBody
            ? response
            : throw new ArgumentException(
                $"A mock's body may have {LargestBody} bytes, and this one has {response.Body.Length}. "
                    + "Let a server give it.",
                nameof(response)
            );
}
