using System.IO.Compression;
using System.Text;

namespace Fluent.Browser.Features;

/// <summary>One recorded request, and its response.</summary>
/// <param name="Response">Null if the request failed.</param>
internal sealed record HarEntry(string Method, string Url, string? Body, MockResponse? Response);

/// <summary>
/// Reads a HAR file as Chrome, Firefox and Playwright write them. Playwright's may be zipped, with its bodies beside
/// it.
/// </summary>
internal static class HarFile
{
    /// <exception cref="InvalidDataException">It is damaged.</exception>
    public static async Task<List<HarEntry>> ReadAsync(string path, CancellationToken cancellationToken)
    {
        var content = await File.ReadAllBytesAsync(path, cancellationToken).ConfigureAwait(false);
        var entries = new List<HarEntry>();
        var place = "its start";
        try
        {
            using var zip = content.AsSpan().StartsWith("PK"u8) ? new ZipArchive(new MemoryStream(content)) : null;
            Func<string, byte[]> attached = zip is null
                ? name => Beside(path, name)
                : name => Unzip(zip, entry => entry == name);
            var har = zip is null
                ? content
                : Unzip(zip, name => name.EndsWith(".har", StringComparison.OrdinalIgnoreCase));
            using var text = new StreamReader(new MemoryStream(har));
            var root = Json.Parse(await text.ReadToEndAsync(cancellationToken).ConfigureAwait(false));
            place = "log.entries";
            foreach (var entry in root.GetProperty("log").GetProperty("entries").EnumerateArray())
            {
                place = $"log.entries[{entries.Count}]";
                entries.Add(Read(entry, attached));
            }

            return entries;
        }
        catch (Exception error)
            when (error
                    is JsonException
                        or KeyNotFoundException
                        or InvalidOperationException
                        or FormatException
                        or InvalidDataException
                        or IOException
                        or UnauthorizedAccessException
                        or ArgumentException
            )
        {
            var fault = error switch
            {
                JsonException json => $"it is not JSON at line {json.LineNumber + 1}",
                FileNotFoundException missing => $"the file \"{missing.FileName}\" of {place} is missing",
                _ => $"it is damaged at {place}",
            };
            throw new InvalidDataException($"The HAR file \"{path}\" cannot be read: {fault}.", error);
        }
    }

    private static HarEntry Read(JsonElement entry, Func<string, byte[]> attached)
    {
        var request = entry.GetProperty("request");
        var sent = request.Find("postData");
        var body = sent is { } data
            ? Redaction.OfBody(Encoding.UTF8.GetString(BodyOf(data, attached)), data.TextOrNull("mimeType") ?? "")
            : null;
        return new(
            Required(request, "method"),
            Redaction.OfUrl(Required(request, "url").Split('#')[0]),
            body,
            ResponseOf(entry.GetProperty("response"), attached)
        );
    }

    private static MockResponse? ResponseOf(JsonElement response, Func<string, byte[]> attached)
    {
        var status = response.Find("status")?.GetInt32() ?? 0;
        var content = response.Find("content") ?? default;
        var listed = response.Find("headers")?.EnumerateArray() ?? [];

        // HTTP/2's own fields start with a colon.
        var headers = HeaderSet.Of(
            listed
                .Where(header => !Required(header, "name").StartsWith(':'))
                .Select(header => KeyValuePair.Create(Required(header, "name"), Required(header, "value")))
        );
        if (content.TextOrNull("mimeType") is { Length: > 0 } type and not "x-unknown")
        {
            headers.TryAdd("Content-Type", type);
        }

        // A text is stored decoded, and goes out as UTF-8.
        var isText = content.TextOrNull("text") is not null && content.TextOrNull("encoding") != "base64";
        if (isText && HeaderSet.CharsetOf(headers) is { CodePage: not 65001 })
        {
            headers["Content-Type"] = $"{headers["Content-Type"].Split(';')[0]}; charset=utf-8";
        }

        // With a 304, browsers save the body that they had in their cache.
        return status < 200 ? null : new MockResponse(status == 304 ? 200 : status, headers, BodyOf(content, attached));
    }

    private static string Required(JsonElement owner, string name) =>
        owner.GetProperty(name).GetString() ?? throw new InvalidDataException();

    private static byte[] BodyOf(JsonElement content, Func<string, byte[]> attached) =>
        content.TextOrNull("_file") is { } name ? attached(name)
        : content.TextOrNull("encoding") == "base64" ? Convert.FromBase64String(content.TextOrNull("text") ?? "")
        : Encoding.UTF8.GetBytes(content.TextOrNull("text") ?? "");

    /// <summary>A file that someone else recorded must not name one outside its own folder.</summary>
    private static byte[] Beside(string path, string name)
    {
        var folder = Path.GetDirectoryName(path)!;
        var file = Path.GetFullPath(name, folder);
        var isOutside =
            Path.GetRelativePath(folder, file) is var relative
            && (Path.IsPathRooted(relative) || relative.StartsWith("..", StringComparison.Ordinal));
        return isOutside ? throw new InvalidDataException() : File.ReadAllBytes(file);
    }

    private static byte[] Unzip(ZipArchive zip, Func<string, bool> isWanted)
    {
        using var packed = zip.Entries.First(entry => isWanted(entry.FullName)).Open();
        using var content = new MemoryStream();
        packed.CopyTo(content);
        return content.ToArray();
    }
}
