using System.Text;

namespace Fluent.Browser;

/// <summary>The headers of a response have arrived.</summary>
public sealed class NetworkResponse : IMayHoldSecrets
{
    /// <summary>The largest body that browsers are asked to keep, in bytes.</summary>
    internal const int LargestBody = 20_000_000;

    private readonly Lazy<Task<byte[]>> _body;

    /// <param name="readBody">
    /// Throws a <see cref="BrowserException"/> whose message completes "It cannot be read: …".
    /// </param>
    internal NetworkResponse(
        NetworkRequest request,
        int status,
        IEnumerable<KeyValuePair<string, string>> headers,
        Func<Task<byte[]>> readBody
    )
    {
        Request = request;
        Status = status;
        Headers = HeaderSet.Of(headers);
        _body = new(readBody);
    }

    /// <summary>What it answers.</summary>
    public NetworkRequest Request { get; }

    /// <summary>Its HTTP status.</summary>
    public int Status { get; }

    /// <summary>
    /// Its headers, by name in any letter case. The values of a repeated one are on lines of their own.
    /// </summary>
    public IReadOnlyDictionary<string, string> Headers { get; }

    internal bool IsRedirect => Status is 301 or 302 or 303 or 307 or 308 && Headers.ContainsKey("Location");

    /// <summary>
    /// The values of a header that may be repeated, such as <c>Set-Cookie</c>. There are none if it is absent.
    /// </summary>
    public IReadOnlyList<string> GetHeaderValues(string name) => Headers.GetValueOrDefault(name)?.Split('\n') ?? [];

    /// <summary>
    /// Waits for its body, for as long as a page may load, and gives it decompressed. No secret in it is masked.
    /// </summary>
    /// <exception cref="BrowserException">
    /// It is a redirect, it broke off, it has more than 20 MB, or the browser no longer has it.
    /// </exception>
    public async Task<byte[]> ReadBytesAsync(CancellationToken cancellationToken = default)
    {
        if (Request.Method == "HEAD" || Status is 204 or 205)
        {
            return [];
        }

        try
        {
            var body = IsRedirect
                ? throw new BrowserException("it is a redirect, whose body browsers do not keep")
                : await _body.Value.WaitAsync(cancellationToken).ConfigureAwait(false);
            return body.Length <= LargestBody ? [.. body] : throw TooLarge();
        }
        catch (BrowserException error)
        {
            throw new BrowserException(
                $"The body of {this} cannot be read: {error.Message.TrimEnd('.')}.",
                error.InnerException
            );
        }
    }

    /// <summary>Gives its body as text, in the character set that it names, or else in UTF-8.</summary>
    /// <inheritdoc cref="ReadBytesAsync" path="/exception"/>
    public async Task<string> ReadTextAsync(CancellationToken cancellationToken = default)
    {
        var body = await ReadBytesAsync(cancellationToken).ConfigureAwait(false);
        using var reader = new StreamReader(new MemoryStream(body), HeaderSet.CharsetOf(Headers) ?? Encoding.UTF8);
        return await reader.ReadToEndAsync(cancellationToken).ConfigureAwait(false);
    }

    /// <summary>Reads its body as JSON, with names in any letter case.</summary>
    /// <exception cref="BrowserException">
    /// It cannot be read, or is not the JSON of a <typeparamref name="T"/>.
    /// </exception>
    public async Task<T> ReadJsonAsync<T>(CancellationToken cancellationToken = default)
    {
        var text = await ReadTextAsync(cancellationToken).ConfigureAwait(false);
        try
        {
            return JsonSerializer.Deserialize<T>(text, Json.ForUsers)!;
        }
        catch (JsonException error)
        {
            throw new BrowserException(
                $"The body of {this} is not the JSON of a {typeof(T).Name}, at {error.Path}.",
                error
            );
        }
    }

    /// <inheritdoc/>
    public override string ToString() => $"{Status} {Request}";

    object IMayHoldSecrets.Masked(SecretVault secrets) =>
        new NetworkResponse(Request.Masked(secrets), Status, HeaderSet.Masked(Headers, secrets), () => _body.Value);

    internal static BrowserException TooLarge() => new($"it has more than {LargestBody} bytes");

    internal NetworkResponse WithHeader(string name, string value) =>
        new(Request, Status, Headers.Append(new(name, value)), () => _body.Value);
}
