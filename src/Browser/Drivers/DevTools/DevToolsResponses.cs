namespace Fluent.Browser.Drivers.DevTools;

/// <summary>
/// Reports responses with their Set-Cookie headers. Those are kept from the page's process, so they come in an event of
/// their own, a little before or after the response.
/// </summary>
internal sealed class DevToolsResponses(DriverHost host)
{
    private const string SetCookie = "Set-Cookie";
    private const int MostUnclaimed = 256;

    // The browser promises that event for some responses from its cache, and never sends it.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(1);

    private readonly Lock _lock = new();
    private readonly List<(string Id, int Status, string? Cookies)> _unclaimed = [];
    private readonly List<(string Id, NetworkResponse Response)> _waiting = [];

    /// <param name="id">The request's, which all the hops of a redirect share.</param>
    public void OnResponse(string id, NetworkResponse response, bool hasRawHeaders)
    {
        lock (_lock)
        {
            var early = _unclaimed.FindIndex(raw => raw.Id == id && Describes(raw.Status, response));
            if (early >= 0)
            {
                Report(response, _unclaimed[early].Cookies);
                _unclaimed.RemoveAt(early);
            }
            else if (hasRawHeaders)
            {
                _waiting.Add((id, response));
                Background.Run(() => GiveUpLaterAsync(id, response));
            }
            else
            {
                Report(response, null);
            }
        }
    }

    public void OnRawHeaders(string id, int status, IEnumerable<KeyValuePair<string, string>> headers)
    {
        var cookies = HeaderSet.Of(headers).GetValueOrDefault(SetCookie);
        lock (_lock)
        {
            var waiting = _waiting.FindIndex(other => other.Id == id && Describes(status, other.Response));
            if (waiting >= 0)
            {
                Report(_waiting[waiting].Response, cookies);
                _waiting.RemoveAt(waiting);
                return;
            }

            _unclaimed.Add((id, status, cookies));
            _unclaimed.RemoveRange(0, Math.Max(0, _unclaimed.Count - MostUnclaimed));
        }
    }

    /// <summary>The page is told the stored status when the server says that nothing has changed.</summary>
    private static bool Describes(int rawStatus, NetworkResponse response) =>
        rawStatus == response.Status || rawStatus == 304;

    private async Task GiveUpLaterAsync(string id, NetworkResponse response)
    {
        await Task.Delay(Patience).ConfigureAwait(false);
        lock (_lock)
        {
            if (_waiting.Remove((id, response)))
            {
                Report(response, null);
            }
        }
    }

    private void Report(NetworkResponse response, string? cookies)
    {
        var lacksThem = cookies is not null && !response.Headers.ContainsKey(SetCookie);
        host.ReportResponse(
            response.Request,
            response.Status,
            lacksThem ? response.Headers.Append(new(SetCookie, cookies!)) : response.Headers
        );
    }
}
