using System.Text;

namespace Fluent.Browser.Inspecting;

/// <summary>The first line and the headers of an HTTP request.</summary>
internal sealed class RequestHead
{
    // Cookies are shared by all the ports of a host, so other applications' come here too.
    private const int Longest = 64 * 1024;

    private readonly ILookup<string, string> _headers;

    private RequestHead(string method, string target, IEnumerable<string> headers)
    {
        Method = method;
        Target = target;
        _headers = headers
            .Select(header => header.Split(':', 2))
            .Where(parts => parts.Length == 2)
            .ToLookup(parts => parts[0], parts => parts[1].Trim(), StringComparer.OrdinalIgnoreCase);
    }

    public string Method { get; }

    /// <summary>The path and the query.</summary>
    public string Target { get; }

    /// <summary>A header's values, joined by commas, or null.</summary>
    public string? this[string name] => _headers.Contains(name) ? string.Join(',', _headers[name]) : null;

    /// <returns>Null if it is cut short, too long or no HTTP.</returns>
    public static async Task<RequestHead?> ReadAsync(Stream stream, CancellationToken cancellationToken)
    {
        var buffer = new byte[Longest];
        var length = 0;
        int end;
        while ((end = buffer.AsSpan(0, length).IndexOf("\r\n\r\n"u8)) < 0)
        {
            var read =
                length == Longest
                    ? 0
                    : await stream.ReadAsync(buffer.AsMemory(length), cancellationToken).ConfigureAwait(false);
            if (read == 0)
            {
                return null;
            }

            length += read;
        }

        var lines = Encoding.Latin1.GetString(buffer, 0, end).Split("\r\n");
        return lines[0].Split(' ') is [var method, var target, _] ? new(method, target, lines.Skip(1)) : null;
    }
}
