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

    /// <param name="ended">Gives why it broke off, or null once it is whole.</param>
    public async Task<byte[]> ReadAsync(string request, Task<string?> ended, CancellationToken cancellationToken)
    {
        var collector = await _collector.ConfigureAwait(false)
            ?? throw _driver.TooOldTo("read the bodies of responses", "a collector of them");
        if (await ended.WaitAsync(cancellationToken).ConfigureAwait(false) is { } failure)
        {
            throw new BrowserException($"it broke off with {failure}");
        }

        var question = new JsonObject { ["dataType"] = "response", ["request"] = request, ["collector"] = collector };
        var bytes = (await _driver.SendAsync("network.getData", question, cancellationToken).ConfigureAwait(false)).GetProperty("bytes");
        return bytes.Text("type") == "base64"
            ? bytes.GetProperty("value").GetBytesFromBase64()
            : Encoding.UTF8.GetBytes(bytes.Text("value"));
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
            return (await _driver.ConfigureAsync("network.addDataCollector", settings, CancellationToken.None).ConfigureAwait(false)).Text("collector");
        }
        catch (ProtocolException error) when (error.Error is "unknown command" or "invalid argument")
        {
            return null;
        }
    }
}
