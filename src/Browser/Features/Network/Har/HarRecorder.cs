using System.Collections.Concurrent;
using System.Text;
using System.Text.Unicode;
using Nito.Disposables;

namespace Fluent.Browser.Features;

/// <summary>Records a session's responses, and writes them as HAR 1.2 when it is disposed.</summary>
internal sealed class HarRecorder : IAsyncDisposable
{
    private readonly Session _session;
    private readonly string _path;
    private readonly RequestFilter? _filter;
    private readonly ConcurrentQueue<Exchange> _exchanges = new();
    private readonly CollectionDisposable _subscriptions;
    private readonly Lazy<Task> _writing;
    private IReadOnlyList<string> _credentials = [];

    public HarRecorder(Session session, string path, RequestFilter? filter)
    {
        _session = session;
        _path = Path.GetFullPath(path);
        _filter = filter;
        _writing = new(WriteAsync);

        // A path that will not do is refused now, and not when the test is over.
        if (Directory.Exists(_path))
        {
            throw new ArgumentException($"{_path} is a folder. Name a file, such as shop.har.", nameof(path));
        }

        Directory.CreateDirectory(Path.GetDirectoryName(_path)!);
        _subscriptions = CollectionDisposable.Create(
            session.Watch<NetworkResponse>(OnResponse),
            session.Context.State.Of(static () => new BeforeLeaving()).Add(UntilBodiesAreReadAsync)
        );
    }

    public ValueTask DisposeAsync() => new(_writing.Value);

    private static JsonArray Pairs(IEnumerable<KeyValuePair<string, string>> pairs) =>
        [.. pairs.Select(pair => new JsonObject { ["name"] = pair.Key, ["value"] = pair.Value })];

    private void OnResponse(NetworkResponse response)
    {
        var request = response.Request.Unmasked;
        if (Origins.Of(request.Url) is not null && _filter?.Takes(request.Method, request.Url) != false)
        {
            // At once, since the browser forgets it when the page is left.
            var body = response.IsRedirect
                ? Task.FromResult<byte[]>([])
                : Background.Run(() => response.ReadBytesAsync());
            body.IgnoreFailure();
            _exchanges.Enqueue(new(DateTimeOffset.UtcNow, response, body));
        }
    }

    private async Task UntilBodiesAreReadAsync(TimeSpan patience)
    {
        var reported = _session.Driver.Feature<IPageEvents>()?.UntilReportedAsync() ?? Task.CompletedTask;
        await reported.WaitAsync(patience).IgnoringFailure();
        await _session.Events.DrainAsync().WaitAsync(patience).IgnoringFailure();
        await ((Task)Task.WhenAll(_exchanges.Select(exchange => exchange.Body))).WaitAsync(patience).IgnoringFailure();
    }

    private async Task WriteAsync()
    {
        // One exchange with the page brings in the events that are on their way.
        await (
            (Task)_session.Queries.ReadPageAsync(_session.Window, PageFact.Url, _session.Lifetime.Closed)
        ).IgnoringFailure();
        await _session.UntilWatchingAsync(_session.Lifetime.Closed).IgnoringFailure();
        await UntilBodiesAreReadAsync(Deadline.Grace).ConfigureAwait(false);
        _subscriptions.Dispose();
        await FindCredentialsAsync().WaitAsync(Deadline.Grace).IgnoringFailure();
        var log = new JsonObject
        {
            ["version"] = "1.2",
            ["creator"] = new JsonObject
            {
                ["name"] = "Fluent.Browser",
                ["version"] = $"{typeof(HarRecorder).Assembly.GetName().Version}",
            },
            ["entries"] = new JsonArray([.. _exchanges.Select(Describe)]),
        };
        var options = new JsonSerializerOptions(JsonSerializerOptions.Default)
        {
            WriteIndented = true,
            Encoder = System.Text.Encodings.Web.JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        };
        await AtomicFile
            .WriteAsync(
                _path,
                file => JsonSerializer.SerializeAsync(file, new JsonObject { ["log"] = log }, options),
                ownerOnly: false
            )
            .ConfigureAwait(false);
    }

    private async Task FindCredentialsAsync()
    {
        var cookies = await _session
            .Driver.Cookies.GetAsync(_session.Window, _session.Lifetime.Closed)
            .ConfigureAwait(false);
        _credentials = Redaction.CredentialsAmong(cookies);
    }

    private JsonObject Describe(Exchange exchange)
    {
        var response = exchange.Response;
        var request = response.Request;
        var sent = Message(request.Headers);
        sent["method"] = request.Method;
        sent["url"] = Mask(Redaction.OfUrl(request.Url));
        sent["queryString"] = new JsonArray();
        if (request.Body is { } body)
        {
            var type = request.Headers.GetValueOrDefault("Content-Type", "");
            sent["postData"] = new JsonObject { ["mimeType"] = type, ["text"] = Mask(Redaction.OfBody(body, type)) };
        }

        var received = Message(response.Headers);
        received["status"] = response.Status;
        received["statusText"] = "";
        received["redirectURL"] = Mask(Redaction.OfUrl(response.Headers.GetValueOrDefault("Location", "")));
        received["content"] = Content(exchange);
        return new JsonObject
        {
            ["startedDateTime"] = exchange.Time,
            ["time"] = 0,
            ["request"] = sent,
            ["response"] = received,
            ["cache"] = new JsonObject(),
            ["timings"] = new JsonObject
            {
                ["send"] = 0,
                ["wait"] = 0,
                ["receive"] = 0,
            },
        };
    }

    private JsonObject Message(IReadOnlyDictionary<string, string> headers) =>
        new()
        {
            ["httpVersion"] = "HTTP/1.1",
            ["cookies"] = new JsonArray(),
            ["headers"] = Pairs(
                Redaction.OfHeaders(headers).Select(header => KeyValuePair.Create(header.Key, Mask(header.Value)))
            ),
            ["headersSize"] = -1,
            ["bodySize"] = -1,
        };

    private JsonObject Content(Exchange exchange)
    {
        var type = exchange.Response.Headers.GetValueOrDefault("Content-Type", "");
        if (!exchange.Body.IsCompletedSuccessfully)
        {
            var reason = exchange.Body.Exception?.InnerException?.Message
                ?? $"The body of {exchange.Response} had not ended.";
            _session.Logger.LeftOutOf(_path, Redaction.OfUrl(reason));
            return new JsonObject
            {
                ["size"] = -1,
                ["mimeType"] = type,
                ["comment"] = "The body could not be read.",
            };
        }

        var body = exchange.Body.Result;
        var isText = Utf8.IsValid(body);
        return new JsonObject
        {
            ["size"] = body.Length,
            ["mimeType"] = type,
            ["text"] = isText
                ? Mask(Redaction.OfBody(Encoding.UTF8.GetString(body), type))
                : Convert.ToBase64String(body),
            ["encoding"] = isText ? null : "base64",
        }.WithoutNulls();
    }

    /// <summary>A text may have been recorded before it was known as a secret.</summary>
    private string Mask(string text) =>
        _credentials.Aggregate(_session.Secrets.Mask(text), (masked, value) =>
            masked.Replace(value, Secret.Mask, StringComparison.Ordinal)
        );

    private sealed record Exchange(DateTimeOffset Time, NetworkResponse Response, Task<byte[]> Body);
}
