using System.Runtime.CompilerServices;
using Nito.Disposables;

namespace Fluent.Browser.Client;

/// <summary>What the commands for raw DevTools and raw BiDi share.</summary>
internal static class RawMessages
{
    // Both protocols want an optional field absent, and not null. A null in a JsonObject or a dictionary is kept.
    private static readonly JsonSerializerOptions Serializing = new(JsonSerializerOptions.Web)
    {
        DefaultIgnoreCondition = System.Text.Json.Serialization.JsonIgnoreCondition.WhenWritingNull,
    };

    public static IRawProtocol DevTools(Session session) =>
        session.Driver.Require<IRawDevTools>("speak the DevTools protocol", "DevTools, or Playwright with Chromium,");

    public static IRawProtocol Bidi(Session session) =>
        session.Driver.Require<IRawBidi>("speak WebDriver BiDi", "BiDi");

    public static async Task<JsonObject> SendAsync(
        Session session,
        IRawProtocol protocol,
        string method,
        object? parameters,
        CancellationToken cancellationToken
    )
    {
        CheckName(method);
        var result = await protocol
            .SendAsync(session.Window, method, Serialize(parameters), cancellationToken)
            .ConfigureAwait(false);
        return result.ValueKind == JsonValueKind.Object ? JsonObject.Create(result)! : [];
    }

    public static async Task<IAsyncDisposable> SubscribeAsync(
        Session session,
        IRawProtocol protocol,
        string eventName,
        CancellationToken cancellationToken
    )
    {
        CheckName(eventName);
        var wanted = session.Host.RawEvents.Want(eventName);
        try
        {
            var subscription = await protocol.SubscribeAsync(eventName, cancellationToken).ConfigureAwait(false);
            return AsyncDisposable.Create(() =>
            {
                wanted.Dispose();
                return subscription is not null && session.Lifetime.Reason is null
                    ? subscription.DisposeAsync()
                    : default;
            });
        }
        catch
        {
            wanted.Dispose();
            throw;
        }
    }

    private static void CheckName(string name, [CallerArgumentExpression(nameof(name))] string? parameterName = null)
    {
        ArgumentNullException.ThrowIfNull(name, parameterName);
        if (name.Split('.') is not [{ Length: > 0 }, .., { Length: > 0 }])
        {
            throw new ArgumentException(
                $"\"{name}\" must be a whole name with its domain or module, such as Page.loadEventFired or "
                    + "browsingContext.load.",
                parameterName
            );
        }
    }

    private static JsonObject Serialize(object? parameters)
    {
        try
        {
            return parameters is null
                ? []
                : JsonSerializer.SerializeToNode(parameters, Serializing) as JsonObject
                    ?? throw new ArgumentException(
                        "The parameters must be an object with a property for each of them.",
                        nameof(parameters)
                    );
        }
        catch (Exception error) when (error is JsonException or NotSupportedException)
        {
            throw new ArgumentException(
                $"The parameters cannot be written as JSON: {error.Message}",
                nameof(parameters),
                error
            );
        }
    }
}
