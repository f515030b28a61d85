using System.Collections.Concurrent;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace Shop;

/// <summary>
/// Stands in for other people's APIs. Its command <c>mockApi</c> takes an answer, and gives a URL that answers so.
/// </summary>
public sealed class MockApiService : LocalServer
{
    private readonly ConcurrentDictionary<Guid, object> _answers = new();

    public override Task BeforeSessionAsync(TestSession session, CancellationToken cancellationToken)
    {
        var factory = session.Options.Factory.WithCommand("mockApi", (IBrowser _, object answer) =>
        {
            var id = Guid.NewGuid();
            _answers[id] = answer;
            return new Uri(Address, $"{id}").AbsoluteUri;
        });
        session.Options = session.Options with { Factory = factory };
        return Task.CompletedTask;
    }

    protected override void Map(WebApplication app) => app.MapGet("/{id:guid}", (Guid id, HttpResponse response) =>
        {
            response.Headers.AccessControlAllowOrigin = "*";
            return _answers.TryGetValue(id, out var answer) ? Results.Json(answer) : Results.NotFound();
        });
}
