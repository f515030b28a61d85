using System.Collections.Concurrent;

namespace Fluent.Browser.Drivers;

/// <summary>The origins that a session's windows have shown, whose storage a saved state should hold.</summary>
internal sealed class VisitedOrigins
{
    private readonly ConcurrentDictionary<string, bool> _origins = new();

    public ICollection<string> All => _origins.Keys;

    /// <param name="url">One that is not HTTP or HTTPS has no storage, and is left out.</param>
    public void Add(string url)
    {
        if (Origins.Of(url) is { } origin)
        {
            _origins[origin] = true;
        }
    }
}
