using System.Collections.Concurrent;

namespace Fluent.Browser.Features;

/// <summary>The origins whose storage a saved state should hold, though no window shows them now.</summary>
internal sealed class VisitedOrigins
{
    private readonly ConcurrentDictionary<string, bool> _origins = new();

    public ICollection<string> All => _origins.Keys;

    public static VisitedOrigins Of(Session session) => session.Connection.State.Of(static () => new VisitedOrigins());

    public void Add(string origin) => _origins[origin] = true;
}
