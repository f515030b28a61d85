using System.Text;

namespace Fluent.Browser;

/// <summary>An HTTP response for the page. Immutable.</summary>
public sealed class MockResponse
{
    internal MockResponse(int status, IEnumerable<KeyValuePair<string, string>> headers, ReadOnlyMemory<byte> body)
    {
        Status = status is >= 200 and <= 599
            ? status
            : throw new ArgumentOutOfRangeException(nameof(status), status, "An HTTP status is between 200 and 599.");

        // The body is whole and decoded, so these would be wrong for it.
        Headers = HeaderSet.Of(
            headers.Where(header =>
                header.Key.ToUpperInvariant() is not ("CONTENT-LENGTH" or "CONTENT-ENCODING" or "TRANSFER-ENCODING")
            )
        );
        Body = body;
    }

    /// <summary>Its HTTP status.</summary>
    public int Status { get; }

    /// <summary>Its headers, by name in any letter case.</summary>
    public IReadOnlyDictionary<string, string> Headers { get; }

    /// <summary>Its body.</summary>
    public ReadOnlyMemory<byte> Body { get; }

    /// <summary>Its body, read as UTF-8.</summary>
    public string BodyText => Encoding.UTF8.GetString(Body.Span);

    /// <summary>A value as JSON, with names in camelCase.</summary>
    public static MockResponse Json(object? value, int status = 200) =>
        Bytes(JsonSerializer.SerializeToUtf8Bytes(value, JsonSerializerOptions.Web), "application/json", status);

    /// <summary>A text, in UTF-8.</summary>
    public static MockResponse Text(string text, string contentType = "text/plain; charset=utf-8", int status = 200) =>
        Bytes(Encoding.UTF8.GetBytes(text), contentType, status);

    /// <summary>Any content.</summary>
    public static MockResponse Bytes(byte[] body, string contentType, int status = 200)
    {
        ArgumentNullException.ThrowIfNull(body);
        HeaderSet.Check("Content-Type", contentType, nameof(contentType));
        return new MockResponse(status, [new("Content-Type", contentType)], body.ToArray());
    }

    /// <summary>The same response with another status.</summary>
    public MockResponse WithStatus(int status) => new(status, Headers, Body);

    /// <summary>The same response with another body, in UTF-8.</summary>
    public MockResponse WithBody(string text) => new(Status, Headers, Encoding.UTF8.GetBytes(text));

    /// <summary>The same response with a header set.</summary>
    public MockResponse WithHeader(string name, string value)
    {
        HeaderSet.Check(name, value, nameof(name));
        return new MockResponse(
            Status,
            new Dictionary<string, string>(Headers, StringComparer.OrdinalIgnoreCase) { [name] = value },
            Body
        );
    }

    /// <summary>The same response with a value beside those that the header has, as two cookies need.</summary>
    public MockResponse AddHeader(string name, string value)
    {
        HeaderSet.Check(name, value, nameof(name));
        return new MockResponse(Status, Headers.Append(new(name, value)), Body);
    }
}
