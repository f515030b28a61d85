using System.Text;
using Nito.AsyncEx;

namespace Fluent.Browser.Drivers.Bidi;

/// <summary>The bodies of a session's responses. The browser keeps them once somebody listens for responses.</summary>
internal sealed class BidiBodies
{
    private readonly BidiDriver _driver;
    private readonly AsyncLazy<string?> _collector;

    public BidiBodies(BidiDriver driver)
    {
        _driver = driver;
        _collector = new(AddCollectorAsync, AsyncLazyFlags.ExecuteOnCallingThread | AsyncLazyFlags.RetryOnFailure);
    }

    public Task CollectAsync() => _collector.Task;

    /// <param name="ended">Gives the event with which it ended.</param>
    public async Task<byte[]> ReadAsync(string request, Task<JsonElement> ended, CancellationToken cancellationToken)
    {
        var collector = await _collector.ConfigureAwait(false)
            ?? throw _driver.TooOldTo("read the bodies of responses", "a collector of them");
        var end = await ended.WaitAsync(cancellationToken).ConfigureAwait(false);
        if (end.TextOrNull("errorText") is { } failure)
        {
            throw new BrowserException($"it broke off with {failure}");
        }

        var question = new JsonObject
        {
            ["dataType"] = "response",
            ["request"] = request,
            ["collector"] = collector,
        };
        var bytes = (
            await _driver.SendAsync("network.getData", question, cancellationToken).ConfigureAwait(false)
        ).GetProperty("bytes");
        if (bytes.Text("type") == "base64")
        {
            return bytes.GetProperty("value").GetBytesFromBase64();
        }

        var body = Encoding.UTF8.GetBytes(bytes.Text("value"));
        var response = end.GetProperty("response");
        var isOtherCharset =
            HeaderSet.CharsetOf(HeaderSet.Of(BidiBytes.ReadHeaders(response))) is { CodePage: not 65001 };
        var isAsSent = Ascii.IsValid(body) && response.Find("content")?.Number("size") == body.Length;
        return isOtherCharset && !isAsSent
            ? throw new BrowserException(
                "the browser keeps a text only as UTF-8, and this one has another character set"
            )
            : body;
    }

    /// <returns>Null in a browser that is too old to have one.</returns>
    private async Task<string?> AddCollectorAsync()
    {
        var settings = new JsonObject
        {
            ["dataTypes"] = new JsonArray("response"),
            ["maxEncodedDataSize"] = NetworkResponse.LargestBody,
        };
        try
        {
            return (
                await _driver
                    .ConfigureAsync("network.addDataCollector", settings, CancellationToken.None)
                    .ConfigureAwait(false)
            ).Text("collector");
        }
        catch (ProtocolException error) when (error.Error is "unknown command" or "invalid argument")
        {
            return null;
        }
    }
}
