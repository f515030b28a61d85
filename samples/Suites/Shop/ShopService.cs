using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace Shop;

/// <summary>
/// The site under test. Each session gets a base URL of its own, behind which is its test's database.
/// </summary>
public sealed class ShopService : LocalServer
{
    private readonly ConcurrentDictionary<Guid, RunningTest> _tests = new();

    public override Task BeforeSessionAsync(TestSession session, CancellationToken cancellationToken)
    {
        var id = Guid.NewGuid();
        _tests[id] = session.Test;
        session.Options = session.Options with { BaseUrl = new Uri(Address, $"{id}/") };
        return Task.CompletedTask;
    }

    protected override void Map(WebApplication app)
    {
        app.MapGet("/{id:guid}/shop", () =>
            Results.File(Path.Combine(AppContext.BaseDirectory, "shop.html"), "text/html")
        );
        app.MapGet("/{id:guid}/products", (Guid id) => _tests[id].Database().Query("SELECT name FROM products"));
        app.MapGet("/{id:guid}/orders", CountOrders);
        app.MapPost("/{id:guid}/orders", (Guid id, string product) =>
        {
            _tests[id].Database().Query("INSERT INTO orders VALUES ($value)", product);
            return CountOrders(id);
        });
    }

    private int CountOrders(Guid id) => _tests[id].Database().Query("SELECT product FROM orders").Count;
}
