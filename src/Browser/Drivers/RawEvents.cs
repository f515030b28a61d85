namespace Fluent.Browser.Drivers;

/// <summary>
/// Raises a <see cref="ProtocolEvent"/> for each of a driver's events that the user has subscribed to.
/// </summary>
internal sealed class RawEvents(EventHub events, SecretVault secrets)
{
    private readonly Registrations<string> _wanted = new();

    public IDisposable Want(string name) => _wanted.Add(name);

    public void Report(string name, JsonElement parameters)
    {
        if (_wanted.Entries.Any(wanted => wanted.Value == name))
        {
            events.Post(new ProtocolEvent(name, Masked(parameters) as JsonObject ?? []));
        }
    }

    private JsonNode? Masked(JsonElement json) =>
        json.ValueKind switch
        {
            JsonValueKind.Object => new JsonObject(
                json.EnumerateObject()
                    .DistinctBy(field => field.Name)
                    .Select(field => KeyValuePair.Create(field.Name, Masked(field.Value)))
            ),
            JsonValueKind.Array => new JsonArray([.. json.EnumerateArray().Select(Masked)]),
            JsonValueKind.String => secrets.Mask(json.GetString()!),
            JsonValueKind.Undefined => null,
            _ => JsonValue.Create(json),
        };
}
