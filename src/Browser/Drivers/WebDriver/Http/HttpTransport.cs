using System.Net;
using System.Net.Http.Headers;
using Fluent.Browser.Drivers.Messaging;
using Polly;
using Polly.Retry;

namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>
/// One session's pool of connections to a server. It repeats what is safe to repeat, and gives each failure one clear
/// exception.
/// </summary>
internal sealed class HttpTransport : IDisposable
{
    private static readonly TimeSpan BackOffUnit = TimeSpan.FromMilliseconds(250);
    private static readonly TimeSpan LongestBackOff = TimeSpan.FromSeconds(10);

    private readonly DriverHost _host;
    private readonly HttpMessageInvoker _pool;
    private readonly ResiliencePipeline _retries;

    public HttpTransport(Uri server, DriverHost host)
    {
        _host = host;
        Address = new ServerAddress(server, host.Options, host.Secrets);
        _pool = new HttpMessageInvoker(
            new SocketsHttpHandler
            {
                Proxy = Address.Proxy,
                UseProxy = Address.Proxy is not null,
                AutomaticDecompression = DecompressionMethods.All,

                // A redirect would carry the user's headers to another host.
                AllowAutoRedirect = false,

                // Node's servers close an idle connection after 5 s, and a click that met the close could not be
                // repeated.
                PooledConnectionIdleTimeout = TimeSpan.FromSeconds(4),
            }
        );
        _retries =
            host.Options.RequestRetries == 0
                ? ResiliencePipeline.Empty
                : new ResiliencePipelineBuilder().AddRetry(RetryOptions()).Build();
    }

    public ServerAddress Address { get; }

    /// <summary>250 ms × 2ⁿ before the nth retry, which is 500 ms at first, and at most 10 s.</summary>
    public static TimeSpan BackOff(int retry) =>
        TimeSpan.FromTicks((long)Math.Min(BackOffUnit.Ticks * Math.Pow(2, retry), LongestBackOff.Ticks));

    /// <exception cref="ProtocolException">
    /// The server refused the request, could not be reached, or made no sense.
    /// </exception>
    public async Task<WireReply> SendAsync(WireRequest request, CancellationToken cancellationToken) =>
        await _retries
            .ExecuteAsync(
                static (state, token) => new ValueTask<WireReply>(state.Transport.SendOnceAsync(state.Request, token)),
                (Transport: this, Request: request),
                cancellationToken
            )
            .ConfigureAwait(false);

    /// <summary>Sends a request with no retry.</summary>
    /// <inheritdoc cref="SendAsync" path="/exception"/>
    public Task<WireReply> SendOnceAsync(WireRequest request, CancellationToken cancellationToken) =>
        _host.ExchangeAsync(request.Endpoint.Name, request.Body, () => ExchangeAsync(request, cancellationToken));

    public void Dispose() => _pool.Dispose();

    /// <summary>Failures before a byte of the request was written.</summary>
    private static bool NeverArrived(Exception error) =>
        error
            is HttpRequestException
            {
                HttpRequestError: HttpRequestError.ConnectionError
                    or HttpRequestError.NameResolutionError
                    or HttpRequestError.ProxyTunnelError
            };

    private static async Task ReadAsync(HttpContent content, MemoryStream body, CancellationToken cancellationToken)
    {
        using var source = await content.ReadAsStreamAsync(cancellationToken).ConfigureAwait(false);
        using var chunk = System.Buffers.MemoryPool<byte>.Shared.Rent(64 * 1024);
        while (await source.ReadAsync(chunk.Memory, cancellationToken).ConfigureAwait(false) is > 0 and var count)
        {
            body.Write(chunk.Memory.Span[..count]);
            if (body.Length > IMessageChannel.MaxMessageLength)
            {
                throw new InvalidDataException($"the reply is longer than {IMessageChannel.MaxMessageLength} bytes");
            }
        }
    }

    private static Span<byte> BytesOf(MemoryStream body) => body.GetBuffer().AsSpan(0, (int)body.Length);

    private RetryStrategyOptions RetryOptions() =>
        new()
        {
            MaxRetryAttempts = _host.Options.RequestRetries,
            ShouldHandle = static attempt =>
                new(attempt.Outcome.Exception is ProtocolException { RepeatableCommand: not null }),
            DelayGenerator = static attempt => new(BackOff(attempt.AttemptNumber + 1)),
            OnRetry = retry =>
            {
                var error = (ProtocolException)retry.Outcome.Exception!;
                _host.Logger.Retrying(retry.RetryDelay.TotalMilliseconds, error.Message);
                _host.Events.Emit(
                    new RequestRetried(error.RepeatableCommand!, retry.AttemptNumber + 1, retry.RetryDelay, error)
                );
                return default;
            },
        };

    private async Task<WireReply> ExchangeAsync(WireRequest request, CancellationToken cancellationToken)
    {
        var timeout = new Deadline(
            new Deadline(_host.Options.RequestTimeout).Limit + new Deadline(request.Allowance).Limit
        ).Limit;
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(cancellationToken);
        limit.CancelAfter(timeout);
        using var body = new MemoryStream();
        HttpStatusCode? status = null;
        try
        {
            using var response = await RespondAsync(request, limit.Token).ConfigureAwait(false);
            status = response.StatusCode;
            await ReadAsync(response.Content, body, limit.Token).ConfigureAwait(false);
        }
        catch (OperationCanceledException)
            when (limit.IsCancellationRequested && !cancellationToken.IsCancellationRequested)
        {
            var what = status is null ? "there was no reply" : "the reply did not end";
            throw Failure(
                ErrorCodes.Timeout,
                $"{what} within {Deadline.Describe(timeout)}, the RequestTimeout.{SoFar()}",
                mayRepeat: false
            );
        }
        catch (Exception error) when (error is HttpRequestException or IOException or InvalidDataException)
        {
            cancellationToken.ThrowIfCancellationRequested();
            var what = NeverArrived(error) ? "the server could not be reached" : "the connection failed";
            var mayRepeat = NeverArrived(error) || (request.Endpoint.IsRepeatable && error is not InvalidDataException);
            throw Failure(
                ProtocolException.UnknownError,
                $"{what}: {error.GetBaseException().Message.TrimEnd('.')}.{SoFar()}",
                mayRepeat,
                error
            );
        }

        var reply = WireReply.Read(status.Value, BytesOf(body), _host.Secrets.Mask);
        return reply.Error is null
            ? reply
            : throw Failure(reply.Error, reply.Problem, reply.IsTransient && request.Endpoint.IsRepeatable);

        string SoFar() =>
            status is null ? "" : $" Its body so far: {WireReply.Excerpt(BytesOf(body), _host.Secrets.Mask)}";

        ProtocolException Failure(string code, string problem, bool mayRepeat, Exception? cause = null) =>
            new(
                code,
                _host.Secrets.Mask(
                    $"{request.Endpoint.Name} failed: {problem}\n"
                        + $"  {request.Endpoint.Method} "
                        + $"{Address.Describe(request)}{(status is null ? "" : $" gave HTTP {(int)status}")}"
                ),
                cause
            )
            {
                RepeatableCommand = mayRepeat ? request.Endpoint.Name : null,
            };
    }

    private async Task<HttpResponseMessage> RespondAsync(WireRequest request, CancellationToken cancellationToken)
    {
        var response = await TransmitAsync(
                request.Endpoint.Method,
                Address.Locate(request),
                request.Body,
                cancellationToken
            )
            .ConfigureAwait(false);

        // The oldest servers answer a new session with the address of its capabilities.
        if (
            response is { StatusCode: HttpStatusCode.SeeOther or HttpStatusCode.Found, Headers.Location: { } location }
            && request.Endpoint.Name == "newSession"
            && new Uri(new Uri(Address.Describe(request)), location) is var next
            && Address.Owns(next)
        )
        {
            response.Dispose();
            return await TransmitAsync(HttpMethod.Get, next, null, cancellationToken).ConfigureAwait(false);
        }

        return response;
    }

    private async Task<HttpResponseMessage> TransmitAsync(
        HttpMethod method,
        Uri url,
        JsonObject? body,
        CancellationToken cancellationToken
    )
    {
        var hooks = _host.Options.Transport;
        var content = body is null ? default : Json.Write(body, static (writer, json) => json.WriteTo(writer));
        IMessageChannel.CheckOutgoing("The request", content.Length);
        var message = new HttpRequestMessage(method, url) { Headers = { Accept = { new("application/json") } } };
        if (body is not null || method != HttpMethod.Get)
        {
            // .NET silently repeats a request that has no content when its connection drops. Grid 4 insists on the
            // charset.
            message.Content = new ReadOnlyMemoryContent(content);
            message.Content.Headers.ContentType = body is null
                ? null
                : new MediaTypeHeaderValue("application/json", "utf-8");
        }

        foreach (var (name, value) in Address.Headers)
        {
            if (!message.Headers.TryAddWithoutValidation(name, value) && message.Content?.Headers is { } contentHeaders)
            {
                contentHeaders.Remove(name);
                contentHeaders.TryAddWithoutValidation(name, value);
            }
        }

        await (hooks.TransformRequest?.Invoke(message, cancellationToken) ?? Task.CompletedTask).ConfigureAwait(false);
        var response = await _pool.SendAsync(message, cancellationToken).ConfigureAwait(false);
        try
        {
            await (hooks.TransformResponse?.Invoke(response, cancellationToken) ?? Task.CompletedTask).ConfigureAwait(
                false
            );
            return response;
        }
        catch
        {
            response.Dispose();
            throw;
        }
    }
}
