namespace Fluent.Browser.Features;

/// <summary>
/// Answers requests from a recording. Equal requests get their responses in order, and then the last again.
/// </summary>
internal sealed class HarReplay(Session session, string path, IEnumerable<HarEntry> entries, bool letsOthersThrough)
{
    private readonly ILookup<(string Method, string Url), HarEntry> _entries = entries.ToLookup(entry =>
        (entry.Method, entry.Url)
    );
    private readonly HashSet<HarEntry> _used = new(ReferenceEqualityComparer.Instance);

    public Task<MockResponse?> AnswerAsync(HeldRequest request)
    {
        if ((Take(request.Shown) ?? Take(request.Shown.Unmasked)) is { } entry)
        {
            return entry.Response is null ? request.AbortAsync() : Task.FromResult<MockResponse?>(entry.Response);
        }

        if (letsOthersThrough)
        {
            return request.ContinueAsync();
        }

        session.Logger.NotRecorded(path, Redaction.OfUrl($"{request.Shown}"));
        return request.AbortAsync();
    }

    /// <summary>A body that none has does not count, since it may hold a time or a random id.</summary>
    private HarEntry? Take(NetworkRequest request)
    {
        var body = request.Body is null
            ? null
            : Redaction.OfBody(request.Body, request.Headers.GetValueOrDefault("Content-Type", ""));
        var alike = _entries[(request.Method, Redaction.OfUrl(request.Url))].ToList();
        var candidates = alike.FindAll(entry => entry.Body == body) is { Count: > 0 } equal ? equal : alike;
        lock (_used)
        {
            return candidates.Find(_used.Add) ?? candidates.LastOrDefault();
        }
    }
}
