namespace Fluent.Browser.Drivers.WebDriver;

/// <summary>A command that is ready to send.</summary>
/// <param name="Target">Its path, and any query, escaped.</param>
internal sealed record WireRequest(WebDriverEndpoint Endpoint, string Target, JsonObject? Body)
{
    /// <summary>Time that the server is expected to take, on top of the request time-out.</summary>
    public TimeSpan Allowance { get; init; }

    /// <summary>
    /// Checks the parameters, and splits them into the route's variables and the body. Fields that the endpoint does
    /// not declare are passed on.
    /// </summary>
    /// <param name="parameters">It becomes the body.</param>
    /// <exception cref="ArgumentException">
    /// One is missing, or of the wrong type. The message leaves values out, since they may be secret.
    /// </exception>
    public static WireRequest Bind(
        WebDriverEndpoint endpoint,
        string sessionId,
        JsonObject parameters,
        bool encodesTwice
    )
    {
        var variables = new List<string>();
        var target = endpoint.FillRoute(name =>
        {
            variables.Add(name);
            var escaped = Uri.EscapeDataString(
                name == WebDriverEndpoint.SessionVariable ? sessionId : VariableValue(endpoint, name, parameters)
            );
            return encodesTwice ? Uri.EscapeDataString(escaped) : escaped;
        });
        foreach (var name in variables.Except(endpoint.Fields.Select(field => field.Name)))
        {
            parameters.Remove(name);
        }

        foreach (var field in endpoint.Fields)
        {
            Check(endpoint, field, parameters);
        }

        var takesBody =
            endpoint.Fields.Count > 0 || (endpoint.Method != HttpMethod.Get && endpoint.Method != HttpMethod.Delete);
        return takesBody || parameters.Count == 0
            ? new WireRequest(endpoint, target, takesBody ? parameters : null)
            : throw new ArgumentException($"{endpoint} takes no \"{parameters.First().Key}\".", nameof(parameters));
    }

    private static string VariableValue(WebDriverEndpoint endpoint, string name, JsonObject parameters) =>
        (
            parameters[name] is JsonObject reference ? ElementReference.IdOf(reference)
            : parameters[name] is JsonValue value ? value.ToString()
            : null
        ) switch
        {
            null or "" => throw new ArgumentException(
                $"{endpoint} needs \"{name}\", a string that is not empty.",
                nameof(parameters)
            ),

            // Servers resolve these even when they are escaped, which would reach another command.
            "." or ".." => throw new ArgumentException(
                $"{endpoint} cannot take dots alone for \"{name}\".",
                nameof(parameters)
            ),
            var text => text,
        };

    private static void Check(WebDriverEndpoint endpoint, EndpointField field, JsonObject parameters)
    {
        var isGiven = parameters.TryGetPropertyValue(field.Name, out var value);
        if (isGiven && field.Accepts(value))
        {
            return;
        }

        if (value is null && field.IsOptional)
        {
            parameters.Remove(field.Name);
            return;
        }

        var problem = isGiven ? $"cannot take a JSON {EndpointField.TypeOf(value)} for" : "was called without";
        throw new ArgumentException(
            $"{endpoint.Name}({string.Join(", ", endpoint.Fields)}) {problem} \"{field.Name}\".",
            nameof(parameters)
        );
    }
}
