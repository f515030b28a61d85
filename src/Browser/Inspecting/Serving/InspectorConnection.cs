using System.Net.WebSockets;
using System.Text;

namespace Fluent.Browser.Inspecting;

/// <summary>One open page of the inspector: keeps it up to date, and answers its requests in their order.</summary>
internal sealed class InspectorConnection(IInspected subject, WebSocket socket) : IDisposable
{
    private const int LongestRequest = 1024 * 1024;
    private static readonly TimeSpan BetweenStates = TimeSpan.FromMilliseconds(100);
    private static readonly TimeSpan BetweenPictures = TimeSpan.FromMilliseconds(200);
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(20);

    private readonly SemaphoreSlim _sending = new(1);

    /// <summary>Ends when the page closes, or the token fires.</summary>
    public async Task RunAsync(CancellationToken cancellationToken)
    {
        EventScope.SilenceProtocol();
        using var closed = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        await SendAsync(DescribeUsers(), closed.Token).ConfigureAwait(false);
        Task[] work =
        [
            AnswerAllAsync(closed.Token),
            SendChangesAsync(() => Task.FromResult<JsonObject?>(DescribeState()), BetweenStates, closed.Token),
            .. subject.Users.Select(
                (_, lane) => SendChangesAsync(() => CaptureAsync(lane, closed.Token), BetweenPictures, closed.Token)
            ),
        ];
        await Task.WhenAny(work).ConfigureAwait(false);
        await closed.CancelAsync().ConfigureAwait(false);
        await Task.WhenAll(work).IgnoringFailure();
    }

    public void Dispose() => _sending.Dispose();

    /// <summary>Bounds work with a page that may be stuck.</summary>
    private static Task<T> LimitAsync<T>(Func<CancellationToken, Task<T>> work, CancellationToken cancellationToken) =>
        Deadline.LimitAsync(
            Patience,
            work,
            () => new WaitTimeoutException("The page does not answer."),
            cancellationToken
        );

    private JsonObject DescribeUsers() =>
        new()
        {
            ["type"] = "users",
            ["users"] = new JsonArray([
                .. subject.Users.Select(user => new JsonObject
                {
                    ["name"] = user.Name,
                    ["browser"] = $"{user.Client.Browser.Capabilities}",
                }),
            ]),
        };

    private JsonObject DescribeState()
    {
        var state = subject.Describe();
        state["type"] = "state";
        state["isAtRest"] = subject.IsAtRest;
        return state;
    }

    private async Task<JsonObject?> CaptureAsync(int lane, CancellationToken cancellationToken)
    {
        var user = subject.Users[lane];

        // A running command must not meet the cover that hides a secret from the picture.
        if (!subject.IsAtRest && SecretFields.Of(user.Session).MayShow)
        {
            return null;
        }

        JsonObject? screen;
        try
        {
            user.Session.Lifetime.ThrowIfClosed();
            screen = await LimitAsync(user.CaptureAsync, cancellationToken).ConfigureAwait(false);
        }
        catch (Exception error) when (!cancellationToken.IsCancellationRequested)
        {
            screen = new JsonObject { ["problem"] = SecretVault.MaskAll(error.Message) };
        }

        screen?.Add("type", "screen");
        screen?.Add("lane", lane);
        return screen;
    }

    private async Task SendChangesAsync(Func<Task<JsonObject?>> read, TimeSpan rest, CancellationToken token)
    {
        JsonObject? sent = null;
        while (true)
        {
            if (await read().ConfigureAwait(false) is { } message && !JsonNode.DeepEquals(message, sent))
            {
                await SendAsync(sent = message, token).ConfigureAwait(false);
            }

            await Task.Delay(rest, token).ConfigureAwait(false);
        }
    }

    private async Task AnswerAllAsync(CancellationToken cancellationToken)
    {
        var buffer = new byte[LongestRequest];
        while (await ReceiveAsync(buffer, cancellationToken).ConfigureAwait(false) is { } request)
        {
            var reply = new JsonObject { ["type"] = "reply", ["id"] = request.Number("id") };
            try
            {
                reply["value"] = await LimitAsync(
                        token => InspectorRequests.AnswerAsync(subject, request, token),
                        cancellationToken
                    )
                    .ConfigureAwait(false);
            }
            catch (Exception error) when (!cancellationToken.IsCancellationRequested)
            {
                reply["error"] = SecretVault.MaskAll(error.Message);
            }

            await SendAsync(reply, cancellationToken).ConfigureAwait(false);
        }
    }

    /// <returns>Null once the page has closed, or has sent more than any request can be.</returns>
    private async Task<JsonElement?> ReceiveAsync(byte[] buffer, CancellationToken cancellationToken)
    {
        for (var length = 0; length < buffer.Length; )
        {
            var part = await socket.ReceiveAsync(buffer.AsMemory(length), cancellationToken).ConfigureAwait(false);
            length += part.Count;
            if (part.EndOfMessage)
            {
                return part.MessageType == WebSocketMessageType.Text ? Json.Parse(buffer.AsSpan(0, length)) : null;
            }
        }

        return null;
    }

    private async Task SendAsync(JsonObject message, CancellationToken cancellationToken)
    {
        var bytes = Encoding.UTF8.GetBytes(Json.ToText(message));
        await _sending.WaitAsync(cancellationToken).ConfigureAwait(false);
        try
        {
            await socket
                .SendAsync(bytes, WebSocketMessageType.Text, endOfMessage: true, cancellationToken)
                .ConfigureAwait(false);
        }
        finally
        {
            _sending.Release();
        }
    }
}
