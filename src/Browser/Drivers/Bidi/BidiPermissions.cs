namespace Fluent.Browser.Drivers.Bidi;

/// <summary>
/// A session's permissions. BiDi sets one for one origin, so they follow the session to each origin that it visits.
/// </summary>
internal sealed class BidiPermissions(BidiDriver driver)
{
    // Where a name is tried while no page is open. It resolves nowhere, and nothing is fetched from it.
    private const string TrialOrigin = "https://permissions.invalid";

    private readonly Lock _lock = new();
    private readonly Dictionary<string, bool> _wanted = [];
    private readonly Dictionary<string, Task> _origins = [];

    public async Task SetAsync(string name, bool isGranted, CancellationToken cancellationToken)
    {
        try
        {
            await SendAsync(name, isGranted, TrialOrigin, cancellationToken).ConfigureAwait(false);
        }
        catch (ProtocolException error) when (error.Error is "invalid argument" or "unsupported operation")
        {
            throw new ArgumentException($"The browser knows no permission \"{name}\".", error);
        }

        string[] visited;
        lock (_lock)
        {
            _wanted[name] = isGranted;
            visited = [.. _origins.Keys];
            _origins.Clear();
        }

        var urls = visited.Concat(driver.Browser.FramesOf(driver).Select(frame => frame.Progress.Url));
        await Task.WhenAll(urls.Select(url => ExtendToAsync(url, cancellationToken))).ConfigureAwait(false);
    }

    /// <summary>Gives a page's origin the permissions, unless it has them.</summary>
    public Task ExtendToAsync(string url, CancellationToken cancellationToken)
    {
        lock (_lock)
        {
            if (
                _wanted.Count == 0
                || !Uri.TryCreate(url, UriKind.Absolute, out var page)
                || page.Scheme is not ("http" or "https")
            )
            {
                return Task.CompletedTask;
            }

            var origin = page.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped);
            if (!_origins.TryGetValue(origin, out var extended))
            {
                var wanted = _wanted.ToArray();
                _origins[origin] = extended = Background.Run(() =>
                    Task.WhenAll(
                        wanted.Select(permission =>
                            SendAsync(permission.Key, permission.Value, origin, CancellationToken.None)
                        )
                    )
                );
            }

            return extended.WaitAsync(cancellationToken);
        }
    }

    private Task<JsonElement> SendAsync(
        string name,
        bool isGranted,
        string origin,
        CancellationToken cancellationToken
    ) =>
        driver.SendAsync(
            "permissions.setPermission",
            new()
            {
                ["descriptor"] = new JsonObject { ["name"] = name },
                ["state"] = isGranted ? "granted" : "denied",
                ["origin"] = origin,
                ["userContext"] = driver.UserContext,
            },
            cancellationToken
        );
}
