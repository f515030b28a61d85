using System.Text;

namespace Fluent.Browser.Drivers.DevTools;

/// <summary>One request that is under way, until its response's body has ended.</summary>
internal sealed class DevToolsExchange(string id, NetworkRequest request)
{
    private readonly TaskCompletionSource<string?> _ended = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private long _length;

    public NetworkRequest Request => request;

    /// <summary>Zero until there is a response.</summary>
    public int Status { get; set; }

    public void OnData(long length) => _length += length;

    /// <param name="failure">Null if it is whole.</param>
    public void OnEnded(string? failure) => _ended.TrySetResult(failure);

    /// <param name="source">The target that got the response, and keeps its body.</param>
    public async Task<byte[]> ReadBodyAsync(
        DevToolsAttachment source,
        JsonElement response,
        CancellationToken cancellationToken
    )
    {
        var failure = await _ended.Task.WaitAsync(cancellationToken).ConfigureAwait(false);
        if (_length > NetworkResponse.LargestBody)
        {
            throw NetworkResponse.TooLarge();
        }

        if (failure is not null)
        {
            throw new BrowserException($"it broke off with {failure}");
        }

        var body = await source
            .SendAsync("Network.getResponseBody", new() { ["requestId"] = id }, cancellationToken)
            .ConfigureAwait(false);
        if (body.IsTrue("base64Encoded") && body.GetProperty("body").GetBytesFromBase64() is { Length: > 0 } bytes)
        {
            return bytes;
        }

        var text = body.TextOrNull("body") ?? throw NetworkResponse.TooLarge();
        if (text.Length == 0 && _length > 0)
        {
            throw new BrowserException("the browser did not keep it");
        }

        var encoding =
            Encoding.UTF8.GetByteCount(text) == _length
                ? Encoding.UTF8
                : ChromiumText.EncodingOf(response.TextOrNull("mimeType") ?? "", response.TextOrNull("charset"));
        return encoding.GetBytes(text);
    }
}
